<!-- @component Asks what the label rules need to know of the claimed origin. -->
<script lang="ts">
  import type { OriginFacts } from '../../../domain/book/wines/origin-facts.ts';
  import { ORIGIN_KINDS, type OriginKind } from '../../../domain/book/wines/origin-names.ts';
  import { Vocabulary, type Origin } from '../../../domain/book/wines/vocabulary.ts';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    origin: string;
    origins: readonly Origin[];
    /** Whether the rules ask that the rest of the wine be from the origin's country. */
    needsCountry: boolean;
    appellation: boolean;
    facts: OriginFacts;
  }

  let {
    origin,
    origins,
    needsCountry,
    appellation = $bindable(),
    facts = $bindable(),
  }: Props = $props();
  const { label: text, bookTerms } = $derived(locale.texts);

  const vocabulary = $derived(new Vocabulary([], origins));
  const known = $derived(vocabulary.kindOf(origin));
  const kind = $derived(appellation ? 'appellation' : (facts.kind ?? known));
  const kinds = $derived([
    ...(known ? [] : [{ value: null, label: text.unknownKind }]),
    ...ORIGIN_KINDS.map((value) => ({ value, label: bookTerms.originKind[value] })),
  ]);
  const countries = $derived(
    origins.map(({ name }) => name).filter((name) => vocabulary.kindOf(name) === 'country'),
  );

  function choose(chosen: OriginKind | null): void {
    appellation = chosen === 'appellation';
    facts = { kind: chosen ?? undefined };
  }
</script>

<div class="fields">
  <SelectField label={text.originKind} options={kinds} bind:value={() => kind, choose} />
  {#if needsCountry && kind === 'indication' && vocabulary.countryOf(origin) === undefined}
    <TextField
      label={text.country}
      optional
      suggestions={countries}
      bind:value={
        () => facts.country ?? '',
        (country: string | null) => (facts = { ...facts, country: country || undefined })
      }
    />
  {/if}
</div>
{#if facts.kind ?? facts.country}<p class="hint">{text.keptWithOrigin}</p>{/if}
