<!-- @component Where a plan departs from what was asked, and what could not be checked. -->
<script lang="ts">
  import { headlineOf } from '../../../domain/scenario/describe-findings.ts';
  import type { PlanFinding } from '../../../domain/scenario/findings.ts';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { toneOf } from '../status.ts';
  import FindingList from './FindingList.svelte';

  const { findings, within }: { findings: readonly PlanFinding[]; within?: string } = $props();
  const title = $derived(headlineOf(findings, locale.language));
</script>

{#if title}
  <Notice tone={toneOf(findings)} {title}><FindingList {findings} {within} /></Notice>
{/if}
