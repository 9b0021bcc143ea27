<!-- @component A pre-blend's limits on shares and ratios. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import { rangesOf, type LimitRange } from '../../../domain/plan/limits/ranges.ts';
  import type { Adjustment } from '../../../domain/scenario/adjustment.ts';
  import Button from '../../components/Button.svelte';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import RuleTable from '../result/RuleTable.svelte';
  import { getWorkbench } from '../state/context.ts';
  import { getWording } from '../wording-context.ts';
  import RuleDialog from './RuleDialog.svelte';

  const { index, made }: { index: number; made: WineOutcome | undefined } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.preblends);
  const preblend = $derived(workbench.planning.problem.preblends[index]);
  const rows = $derived(
    preblend ? rangesOf(workbench.planning.problem, preblend, ['shares', 'ratios'], wording) : [],
  );

  let isAdding = $state(false);

  /** A file's own rule has none: it is lifted by emptying its fields. */
  function adjustmentBehind({ limit }: LimitRange): Adjustment | undefined {
    return workbench.steering.adjustments.find(
      (adjustment) => adjustment.kind === 'preblendRule' && adjustment.rule === limit.numbers,
    );
  }
</script>

{#snippet removal(rule: LimitRange)}
  {@const adjustment = adjustmentBehind(rule)}
  {#if adjustment}
    <Button
      variant="quiet"
      icon={X}
      label={text.removeRule(rule.subject)}
      onclick={() => workbench.edit({ remove: [adjustment] })}
    />
  {/if}
{/snippet}

<Panel title={text.rules}>
  {#if rows.length > 0}
    <RuleTable list="preblends" {index} label={text.rules} {rows} wine={made} action={removal} />
  {/if}
  <div class="adding row small-controls">
    <Button icon={Plus} onclick={() => (isAdding = true)}>{text.addRule}</Button>
    <p class="hint">{text.rulesAdvice}</p>
  </div>
</Panel>

{#if isAdding && preblend}<RuleDialog {preblend} onclose={() => (isAdding = false)} />{/if}

<style>
  .adding {
    margin-top: var(--space-2);
  }
</style>
