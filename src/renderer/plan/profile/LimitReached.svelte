<!-- @component Flags a value that sits on one of its limits, and so may hold the plan back. -->
<script lang="ts">
  import type { Limits } from '../../../domain/language/describe-limits.ts';
  import { limitReached } from '../../../domain/plan/limits/ranges.ts';
  import { locale } from '../../locale.svelte.ts';

  const { value = NaN, min, max }: Limits & { value: number | undefined } = $props();
  const side = $derived(limitReached(value, { min, max }));
</script>

{#if side}<span class="badge tint-caution" title={locale.texts.result.reached[side]}>
    {side}
  </span>{/if}
