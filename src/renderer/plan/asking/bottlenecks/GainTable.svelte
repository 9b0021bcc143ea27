<script lang="ts">
  import { gainOf, type Gain } from '../../../../domain/asking/gains.ts';
  import DataTable from '../../../components/DataTable.svelte';
  import Meter from '../../../components/Meter.svelte';
  import type { Column } from '../../../components/table.ts';
  import { locale } from '../../../locale.svelte.ts';
  import { getLimitWording } from '../../offers/limit-wording.ts';
  import OfferButton from '../../offers/OfferButton.svelte';
  import { getWorkbench } from '../../state/context.ts';
  import SourceTag from '../../steering/SourceTag.svelte';
  import { getWording } from '../../wording-context.ts';
  import Change from '../Change.svelte';
  import { measuresOf } from '../measures.ts';
  import WineShifts from './WineShifts.svelte';

  const { gains }: { gains: readonly Gain[] } = $props();
  const workbench = getWorkbench();
  const words = $derived.by(getLimitWording());
  const wording = $derived.by(getWording());
  const { asking: text, common } = $derived(locale.texts);
  const { problem } = $derived(workbench);
  const { label, write } = $derived(measuresOf(problem, locale.language)[problem.objective]);

  const sizeOf = ({ whole }: Gain): number => (whole ? gainOf(whole) : 0);
  const greatest = $derived(Math.max(...gains.map(sizeOf)));

  const columns = $derived.by((): Column<Gain>[] => [
    { heading: common.limit, value: ({ limit }) => words.sentence(limit), cell: limitCell },
    { heading: label, value: sizeOf, cell: wholeCell, width: '19rem' },
    ...(problem.targets.length > 1
      ? [
          {
            heading: text.eachWine,
            value: ({ wines }: Gain) => wines.length,
            cell: winesCell,
            width: '21rem',
          },
        ]
      : []),
    {
      heading: text.easing,
      value: ({ relaxTo }) => relaxTo,
      figure: applyCell,
      width: gains.some(({ concession }) => concession.claim) ? '17.5rem' : '13.5rem',
    },
  ]);
</script>

{#snippet limitCell({ limit }: Gain)}
  {@const lot = 'base' in limit && wording.lotIn(limit.base.id)}
  <div class="long-text">
    {words.sentence(limit)}
    <SourceTag source={workbench.sourceAt(limit.path)} />
    {#if lot}<span class="hint own-line regular">{lot}</span>{/if}
  </div>
{/snippet}

{#snippet wholeCell(gain: Gain)}
  {#if gain.whole}
    <div class="row gap-3">
      <Meter fraction={sizeOf(gain) / greatest} />
      <Change from={write(gain.whole.before)} to={write(gain.whole.after)} />
    </div>
  {:else}
    <span class="soft">{text.unchanged}</span>
  {/if}
{/snippet}

{#snippet winesCell({ wines }: Gain)}<WineShifts {wines} {write} />{/snippet}

{#snippet applyCell({ limit, relaxTo, concession }: Gain)}
  {@const action = words.easing(limit, relaxTo)}
  <OfferButton
    {concession}
    name={words.fullName(limit)}
    label={locale.texts.common.labelled(words.fullName(limit), action)}
  >
    {action}
  </OfferButton>
{/snippet}

<div class="table">
  <DataTable
    label={text.topics.bottlenecks}
    {columns}
    rows={gains}
    key={({ limit }: Gain) => limit.path}
  />
</div>

<style>
  .table {
    --apply-width: 11.5rem;
    --grave-width: 16rem;
    --offer-direction: column-reverse;
    --offer-alignment: end;
    --cell-padding: 0.375rem var(--space-3);
  }
</style>
