<!-- @component What the label will say, and what that will ask of the blend. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { LABEL_PRESETS } from '../../../domain/book/orders/label-rules.ts';
  import type { Claims } from '../../../domain/book/orders/order.ts';
  import type { OriginFacts } from '../../../domain/book/wines/origin-facts.ts';
  import { Vocabulary } from '../../../domain/book/wines/vocabulary.ts';
  import {
    describeClaimWarning,
    type ClaimWarning,
  } from '../../../domain/planning/claim-warnings.ts';
  import type { claimContradictions } from '../../../domain/planning/contradictions.ts';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import type { OrderBook } from '../order-book.ts';
  import OriginFields from './OriginFields.svelte';
  import Section from './Section.svelte';
  import VintageField from './VintageField.svelte';

  interface Props {
    /** Its varieties may hold blanks while they are edited. */
    claims: Claims;
    originFacts: OriginFacts;
    orderBook: OrderBook;
    warnings: readonly ClaimWarning[];
    requirements: readonly string[];
    contradictions: ReturnType<typeof claimContradictions>;
  }

  let {
    claims = $bindable(),
    originFacts = $bindable(),
    orderBook,
    warnings,
    requirements,
    contradictions,
  }: Props = $props();
  const { label: text, common } = $derived(locale.texts);
  const presets = $derived([
    {
      value: null,
      label: text.usualPreset(locale.texts.bookTerms.market[orderBook.settings.labelPreset]),
    },
    ...LABEL_PRESETS.map((value) => ({ value, label: locale.texts.bookTerms.market[value] })),
  ]);

  /** There is always a blank field for one more. */
  const varieties = $derived(
    claims.varieties.at(-1) === '' ? claims.varieties : [...claims.varieties, ''],
  );
  const varietyFaults = $derived.by(() => {
    const vocabulary = new Vocabulary(orderBook.varieties, []);
    const names = varieties.map((name) => name && vocabulary.variety(name));
    const first = names.findIndex(Boolean);
    return names.map((name, index) => {
      if (name && names.indexOf(name) < index) return text.namedTwice(name);
      return index === first ? contradictions.variety : undefined;
    });
  });

  const rules = $derived(orderBook.labelRules[claims.preset ?? orderBook.settings.labelPreset]);

  /** What was said of one origin must not overwrite what the book knows of another. */
  function claimOrigin(name: string | null): void {
    claims.origin = name;
    if (name !== null && new Vocabulary([], orderBook.origins).kindOf(name) === null) return;
    claims.appellation = false;
    originFacts = {};
  }
</script>

<Section title={text.title}>
  <div class="varieties">
    {#each varieties as variety, index (index)}
      <TextField
        label={text.variety(index + 1)}
        optional
        suggestions={orderBook.varieties.map(({ name }) => name)}
        problem={varietyFaults[index]}
        bind:value={() => variety, (name: string | null) => (claims.varieties[index] = name ?? '')}
      />
    {/each}
  </div>
  <div class="fields">
    <TextField
      label={common.origin}
      optional
      blank={null}
      suggestions={orderBook.origins.map(({ name }) => name)}
      problem={contradictions.origin}
      bind:value={() => claims.origin, claimOrigin}
    />
    <div class="fields">
      <VintageField
        label={common.vintage}
        problem={contradictions.vintage}
        bind:value={claims.vintage}
      />
      <NumberField
        label={text.alcohol}
        unit="% vol"
        optional
        min={0.1}
        max={100}
        problem={contradictions.alcohol}
        bind:value={claims.alcohol}
      />
    </div>
  </div>
  {#if claims.origin !== null}
    <OriginFields
      origin={claims.origin}
      origins={orderBook.origins}
      needsCountry={rules.restFromCountry}
      bind:appellation={claims.appellation}
      bind:facts={originFacts}
    />
  {/if}
  {#if warnings.length > 0}
    <div class="stack gap-1" role="status" aria-label={text.warnings}>
      {#each warnings as warning, index (index)}
        <p class="warning ink-caution long-text">
          <TriangleAlert size={14} />
          {describeClaimWarning(warning, locale.language)}
        </p>
      {/each}
    </div>
  {/if}
  <div class="inset gap-2 stack">
    <SelectField label={text.preset} options={presets} bind:value={claims.preset} />
    <ul aria-label={text.requirements}>
      {#each requirements as requirement, index (index)}
        <li class="capitalised">{requirement}</li>
      {:else}
        <li class="capitalised">{text.noRequirement}</li>
      {/each}
    </ul>
    <p class="hint">{text.notAdvice}</p>
  </div>
</Section>

<style>
  .varieties {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
  }

  .warning :global(svg) {
    vertical-align: -2px;
  }

  ul {
    padding-left: var(--space-4);
    list-style: disc;
    overflow-wrap: anywhere;
  }
</style>
