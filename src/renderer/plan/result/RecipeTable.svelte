<script lang="ts">
  import { textsFor } from '../../../domain/language/texts.ts';
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import { pointerTo } from '../../../domain/problem/pointer.ts';
  import type { SourceRule } from '../../../domain/problem/schema.ts';
  import { sourceRule, sourceRulesOf } from '../../../domain/problem/sources.ts';
  import type { Litres } from '../../../domain/units.ts';
  import DataTable from '../../components/DataTable.svelte';
  import Meter from '../../components/Meter.svelte';
  import { inPercent, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { volumeFigures } from '../columns.ts';
  import { getWorkbench } from '../state/context.ts';
  import Moved from '../steering/Moved.svelte';
  import SourceControls from '../steering/SourceControls.svelte';
  import { getWording } from '../wording-context.ts';
  import { describeComposition } from '../wording.ts';
  import { describeSourceRule } from './source-words.ts';

  interface Props {
    list?: 'targets' | 'preblends';
    /** The blend's, in that list of the problem. */
    index: number;
    wine: WineOutcome | undefined;
    former: WineOutcome | undefined;
  }

  interface Line {
    /** A tank's, or a pre-blend's. */
    readonly id: string;
    readonly rule: SourceRule;
    /** Absent with no plan. */
    readonly volume: Litres | undefined;
    readonly formerVolume: number | undefined;
    readonly limits: string;
    readonly isAdjusted: boolean;
  }

  const MOST_TANKS_NAMED = 6;

  const { list = 'targets', index, wine, former }: Props = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { language, format } = $derived(locale);
  const text = $derived({ ...textsFor(language).result, ...textsFor(language).steering });
  const common = $derived(textsFor(language).common);
  const target = $derived(workbench.problem[list][index]);
  const isLocked = $derived(target !== undefined && workbench.isLocked(target.id));

  let showsAll = $state(false);
  /** The tank last worked on stays in the table, whatever becomes of it. */
  let inHand = $state<string>();

  const lines = $derived.by((): Line[] => {
    const ordered = workbench.planning.problem[list][index];
    if (!target || !ordered) return [];
    const drawn = (made: WineOutcome | undefined, tank: string): number | undefined =>
      made && (made.recipe.find(({ from }) => from === tank)?.volume ?? 0);
    return sourceRulesOf(workbench.problem, target).map(([id, rule]) => {
      const limits = isLocked ? '' : describeSourceRule(rule, wording);
      const original = describeSourceRule(sourceRule(ordered, id) ?? {}, wording);
      const [volume, formerVolume] = [drawn(wine, id), drawn(former, id)];
      return { id, rule, volume, formerVolume, limits, isAdjusted: limits !== original };
    });
  });
  /** A pre-blend always has a line, and one that is not used shows what it could hold. */
  const isOffered = (id: string): boolean =>
    list === 'preblends' ? !wine : workbench.problem.preblends.some((one) => one.id === id);
  const telling = $derived(
    lines.filter(
      (line) =>
        line.volume || line.formerVolume || line.limits || line.id === inHand || isOffered(line.id),
    ),
  );
  const leftOut = $derived(
    workbench.adjusted.leftOut.filter((left) => (left.wine ?? target?.id) === target?.id),
  );

  const barred = $derived(workbench.adjusted.barred.filter((bar) => bar.wine === target?.id));

  const shareOf = ({ volume }: Line): number | undefined =>
    volume && wine ? volume / wine.volume : undefined;

  function describe({ id, rule }: Line): string {
    if (rule.inPlace) return text.inPlace;
    const base = workbench.problem.bases.find((tank) => tank.id === id);
    if (base)
      return [wording.lotIn(id), describeComposition(base.composition, language)]
        .filter(Boolean)
        .join(' · ');
    const { recipe = [] } =
      workbench.outcome.assessment?.preblends.find((made) => made.id === id) ?? {};
    const parts = recipe.map(({ from, share }) => `${from} ${format.percent(share)}`);
    return [text.preblend, ...parts].join(' · ');
  }

  const columns = $derived.by((): Column<Line>[] => [
    { heading: common.tank, value: ({ id }) => id, cell: tankCell },
    {
      heading: common.volume,
      ...volumeFigures(wording, ({ volume }: Line) => volume),
      cell: volumeCell,
      total: wine ? wording.volume(wine.volume) : '–',
      width: '5.25rem',
    },
    {
      heading: text.moved,
      value: ({ volume = NaN, formerVolume = NaN }) => volume - formerVolume || undefined,
      figure: movedCell,
      exported: false,
      width: '5rem',
    },
    {
      heading: common.share,
      value: shareOf,
      figure: shareCell,
      exported: inPercent(shareOf),
      width: '6.25rem',
    },
    {
      heading: text.steer,
      value: ({ limits }) => limits || undefined,
      figure: controlsCell,
      exported: false,
      width: '5.5rem',
    },
  ]);
</script>

{#snippet tankCell(line: Line)}
  {@const detail = describe(line)}
  <div class="row align-baseline" class:soft={!line.volume}>
    <span class="name truncate" title={line.id}>{line.id}</span>
    {#if line.limits}
      <span class="limits badge truncate" class:adjusted={line.isAdjusted} title={line.limits}>
        {line.limits}
      </span>
    {/if}
    <span class="hint truncate grow regular" title={detail}>{detail}</span>
  </div>
{/snippet}

{#snippet volumeCell({ volume }: Line)}
  <span class="of-plan" class:soft={!volume}>{volume ? wording.volume(volume) : '–'}</span>
{/snippet}

{#snippet movedCell({ volume, formerVolume }: Line)}
  {#if !workbench.isStale}<Moved from={formerVolume} to={volume} write={wording.volume} />{/if}
{/snippet}

{#snippet shareCell(line: Line)}
  {@const share = shareOf(line)}
  {#if share}
    <span class="of-plan">
      <Meter fraction={share} /><span class="share">{format.percent(share)}</span>
    </span>
  {/if}
{/snippet}

{#snippet controlsCell({ id, rule, volume }: Line)}
  <span onfocusin={() => (inHand = id)}>
    <SourceControls
      tank={id}
      path={pointerTo([list, index, 'sources', id])}
      {rule}
      volume={volume ?? 0}
      disabled={isLocked}
    />
  </span>
{/snippet}

<div style:--meter-width="2rem">
  <DataTable
    label={text.recipe}
    exported={wine && `${text.recipe} ${wine.id}`}
    {columns}
    rows={showsAll ? lines : telling}
    key="id"
  />
  {#if isLocked}
    <p class="hint">{text.lockedHint}</p>
  {:else if lines.length > telling.length}
    <button
      type="button"
      class="hint medium ink-accent"
      aria-expanded={showsAll}
      onclick={() => (showsAll = !showsAll)}
    >
      {showsAll ? text.fewerTanks : text.otherTanks(lines.length - telling.length)}
    </button>
  {/if}
  {#if wine?.volume === 0}<p class="hint">{text.notMadeAdvice}</p>{/if}
  {#each leftOut as { analyte, tanks }, position (position)}
    <p class="hint ink-caution">{text.leftOut(wording.analyte(analyte), tanks)}</p>
  {/each}
  {#each barred as { preblend, tanks } (preblend)}
    <p class="hint ink-caution">
      {textsFor(language).preblends.barred(preblend, locale.format.list(tanks, MOST_TANKS_NAMED))}
    </p>
  {/each}
</div>

<style>
  .name {
    flex: none;
    max-width: 100%;
  }

  .name:has(+ .limits) {
    max-width: 50%;
  }

  .limits {
    padding: 0 0.375rem;
    border-radius: var(--radius);
  }

  .adjusted {
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: var(--weight-bold);
  }

  .share {
    display: inline-block;
    width: 3.25rem;
  }

  button,
  p {
    margin: 2px var(--space-1) 0;
    overflow-wrap: anywhere;
  }

  button:hover {
    text-decoration: underline;
  }
</style>
