<!-- @component Marks a wine or a plan that departs from what was asked. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { headlineOf } from '../../../domain/scenario/describe-findings.ts';
  import { type PlanFinding, isDeparture } from '../../../domain/scenario/findings.ts';
  import { locale } from '../../locale.svelte.ts';

  const { findings }: { findings: readonly PlanFinding[] } = $props();
  const title = $derived(headlineOf(findings.filter(isDeparture), locale.language));
</script>

{#if title}<span role="img" aria-label={title} {title}><TriangleAlert size={14} /></span>{/if}

<style>
  span {
    display: inline-flex;
    flex: none;
    color: var(--caution);
    vertical-align: middle;
  }
</style>
