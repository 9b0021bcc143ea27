<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { LABEL_PRESETS } from '../../domain/book/orders/label-rules.ts';
  import { wordingFor } from '../../domain/plan/wording.ts';
  import { roundShareDown, type Claim } from '../../domain/tracing/label.ts';
  import type { LotPage } from '../../domain/tracing/lot-views.ts';
  import { writeLot } from '../../domain/tracing/naming.ts';
  import { describeDeparture, describeUnchecked } from '../../domain/verdict/describe.ts';
  import { book } from '../book/book.svelte.ts';
  import CompositionBars from '../components/CompositionBars.svelte';
  import DataTable from '../components/DataTable.svelte';
  import Notice from '../components/Notice.svelte';
  import Panel from '../components/Panel.svelte';
  import SelectField from '../components/SelectField.svelte';
  import type { Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { shareColumn } from './columns.ts';

  const STRICTER = {
    variety: 'varietyFromOrigin',
    vintage: 'appellationVintage',
  };

  const { page }: { page: LotPage } = $props();
  const text = $derived(locale.texts.tracing);
  const rules = $derived(locale.texts.label);
  const markets = $derived(
    LABEL_PRESETS.map((value) => ({ value, label: locale.texts.bookTerms.market[value] })),
  );

  let market = $state(book.settings.labelPreset);
  const label = $derived(page.labels[market]);

  const alcohol = $derived.by(() => {
    if (!page.alcohol) return text.noAlcohol;
    const { value, measured } = page.alcohol;
    const stated =
      label.strengths.length > 0 ? text.strengths(label.strengths, value) : text.noMargin(value);
    return measured ? stated : `${stated} ${text.predicted}`;
  });

  /** What else the label will say is not known, so a lenient rule says when it holds. */
  function describeClaim({ kind }: Claim): string {
    if (kind !== 'variety' && kind !== 'vintage') return text.claimKinds[kind];
    const hasStricter = label.claims.some((other) => other.kind === STRICTER[kind]);
    return hasStricter ? text.besideStricter[kind] : text.claimKinds[kind];
  }

  function verdictOf({ allowed, names, obstacle }: Claim): string {
    const isKnown = names.length > 0 && !(obstacle && 'lacks' in obstacle);
    return text.verdicts[allowed ? 'allowed' : isKnown ? 'refused' : 'unknown'];
  }

  const obstacles = $derived.by(() => {
    const wording = wordingFor(locale.language);
    return label.claims.flatMap(({ kind, obstacle }) => {
      // The row below says already that the variety is allowed with an origin.
      const isJoined = label.claims.some((other) => other.kind === 'varietyFromOrigin');
      if (!obstacle || (kind === 'variety' && isJoined)) return [];
      return 'lacks' in obstacle
        ? describeUnchecked(obstacle, wording)
        : describeDeparture(obstacle, wording);
    });
  });

  const columns = $derived([
    { heading: text.claim, value: describeClaim },
    { heading: text.wording, value: ({ names }) => names.join(', ') || undefined },
    { heading: text.verdict, value: verdictOf, cell: verdictCell },
    shareColumn(text.known, ({ share }) => roundShareDown(share)),
    shareColumn(text.needed, ({ needed }) => needed),
  ] satisfies Column<Claim>[]);
</script>

{#snippet verdictCell(claim: Claim)}
  {@const Glyph = claim.allowed ? Check : X}
  <span class={['verdict inline-row', claim.allowed ? 'ink-good bold' : 'soft']}>
    <Glyph size={14} />
    {verdictOf(claim)}
  </span>
{/snippet}

<div class="stack">
  <div class="market">
    <SelectField label={rules.preset} options={markets} bind:value={market} />
  </div>
  {#if label.roseNeedsOrigin}<Notice tone="caution" title={text.roseNeedsOrigin} />{/if}
  <Panel title={text.claims}>
    <DataTable
      label={text.claims}
      exported="{text.lotTabs.label} {writeLot(page.lot)}"
      {columns}
      rows={label.claims}
    />
    {#each obstacles as obstacle, index (index)}<p>{obstacle}</p>{/each}
    <p>{alcohol}</p>
    <p class="hint">{text.onlyKnown} {rules.notAdvice}</p>
  </Panel>
  {#if page.composition.length > 0}
    <Panel title={locale.texts.common.composition}>
      <CompositionBars composition={page.composition} />
    </Panel>
  {/if}
</div>

<style>
  .market {
    width: 14rem;
  }

  .verdict {
    vertical-align: top;
  }

  p {
    margin-top: var(--space-2);
  }
</style>
