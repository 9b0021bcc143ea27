<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Planning } from '../../../domain/planning/planning.ts';
  import { findingsOn } from '../../../domain/scenario/findings.ts';
  import type { Steering } from '../../../domain/scenario/steering.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import FindingSign from '../notes/FindingSign.svelte';
  import { planFigures } from '../result/figures.ts';
  import MovingFacts from '../result/MovingFacts.svelte';
  import { getWorkbench } from '../state/context.ts';
  import { statusOf, type Status } from '../status.ts';
  import { AdjustmentWording } from '../steering/adjustment-wording.ts';
  import { getWording } from '../wording-context.ts';
  import { planCompared } from './compared-plan.svelte.ts';
  import ComparedTable from './ComparedTable.svelte';
  import { compareWines, differs } from './comparison.ts';

  interface Props {
    /** With none, the workbench's own plan without its adjustments. */
    comparedId: number | undefined;
    /** Chooses the other plan. */
    children: Snippet;
  }

  const props: Props = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.scenarios);
  const comparedId = $derived(props.comparedId);
  const other = planCompared(workbench, () => comparedId);
  const { compared } = $derived(other);

  let onlyDifferences = $state(false);

  const outcomes = $derived([workbench.outcome, compared?.outcome] as const);
  const comparedFindings = $derived(
    compared?.outcome.assessment
      ? findingsOn(compared.unadjusted, compared.outcome.assessment)
      : [],
  );
  const comparedStatus = $derived.by(() => {
    if (!compared) return undefined;
    const { outcome, search, steering } = compared;
    const isSettled = (search?.phase ?? 'ended') === 'ended';
    const origin = search ? undefined : steering.picked?.origin;
    return statusOf(
      {
        outcome,
        findings: comparedFindings,
        origin,
        isSettled,
        isSlow: !isSettled,
        isStale: false,
      },
      locale.language,
      wording,
    );
  });

  function linesOf(side: { planning: Planning; steering: Steering } | undefined): string[] {
    if (!side) return [];
    const words = new AdjustmentWording(side.planning, wording);
    return side.steering.adjustments.map((adjustment) => {
      const { subject, now } = words.adjustment(adjustment);
      return `${subject} → ${now}`;
    });
  }
  const [own, theirs] = $derived([linesOf(workbench), linesOf(compared)]);
</script>

{#snippet side(letter: string, name: Snippet, status: Status | undefined, only: string[])}
  {@const isOwn = letter === 'A'}
  <section class="card padded stack gap-2 long-text" aria-label={letter}>
    <header class="row">
      <span class="letter">{letter}</span>
      <div class="grow">{@render name()}</div>
      <MovingFacts
        figures={planFigures(wording)}
        now={isOwn ? outcomes[0].assessment : outcomes[1]?.assessment}
        before={isOwn ? outcomes[1]?.assessment : undefined}
      />
    </header>
    <p>
      {#if status}<FindingSign findings={isOwn ? workbench.findings : comparedFindings} />
        <strong>{status.headline}</strong>
        {status.detail}{:else if !other.failure}{text.waiting}{/if}
    </p>
    {#if compared && only.length > 0}
      <h2 class="hint">{text.onlyHere}</h2>
      <ul class="strip gap-1 wrapping">
        {#each only as line, index (index)}<li class="tint-accent small">{line}</li>{/each}
      </ul>
    {/if}
  </section>
{/snippet}

{#snippet thisPlan()}<strong>{text.thisPlan}</strong>{/snippet}

<div class="stack">
  <FailureNotice title={text.cannotPlan} failure={other.failure} />
  <div class="pair panes">
    {@render side(
      'A',
      thisPlan,
      statusOf(workbench, locale.language, wording),
      own.filter((line) => !theirs.includes(line)),
    )}
    {@render side(
      'B',
      props.children,
      comparedStatus,
      theirs.filter((line) => !own.includes(line)),
    )}
  </div>
  <Checkbox label={text.onlyDifferences} bind:checked={onlyDifferences} />
  <div class="tables align-top of-plan panes">
    {#each compareWines(outcomes, wording) as { id, lines } (id)}
      {@const shown = onlyDifferences ? lines.filter(differs) : lines}
      {#if shown.length > 0}
        <Panel title={id}><ComparedTable label={id} lines={shown} /></Panel>
      {/if}
    {/each}
  </div>
</div>

<style>
  .pair,
  .tables {
    --cell-padding: 0.22rem var(--space-3);
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }

  header {
    height: var(--control-height);
  }

  .letter {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    border-radius: 50%;
    background: var(--ink);
    color: var(--ink-inverse);
    font-weight: var(--weight-bold);
  }

  ul {
    max-height: 7rem;
    overflow-y: auto;
  }

  li {
    padding: 1px var(--space-2);
    border-radius: var(--radius);
  }
</style>
