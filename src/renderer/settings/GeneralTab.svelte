<script lang="ts">
  import { LABEL_PRESETS } from '../../domain/book/orders/label-rules.ts';
  import { LONGEST_FRESH_DAYS, PAPERS, type Settings } from '../../domain/book/settings.ts';
  import { LANGUAGES } from '../../domain/language/language.ts';
  import { textsFor } from '../../domain/language/texts.ts';
  import { VOLUME_UNITS } from '../../domain/units.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Loaded from '../book/Loaded.svelte';
  import { PERCENT } from '../book/scales.ts';
  import VolumeField from '../book/VolumeField.svelte';
  import { call } from '../client/index.ts';
  import NumberField from '../components/NumberField.svelte';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';
  import { locale } from '../locale.svelte.ts';
  import FieldGrid from './FieldGrid.svelte';
  import SelfSavingForm from './SelfSavingForm.svelte';

  const text = $derived(locale.texts.settings);
  const query = liveQuery('settings.page');

  const languages = $derived([
    { value: null, label: text.computerLanguage },
    ...LANGUAGES.map((value) => ({ value, label: textsFor(value).shell.languageName })),
  ]);
  const volumeUnits = $derived(VOLUME_UNITS.map((value) => ({ value, label: text.units[value] })));
  const papers = PAPERS.map((value) => ({ value, label: value }));
  const presets = $derived(
    LABEL_PRESETS.map((value) => ({ value, label: locale.texts.bookTerms.market[value] })),
  );
</script>

{#snippet fields(draft: Settings)}
  <FieldGrid title={text.winery}>
    <TextField {...text.fields.winery} optional bind:value={draft.winery} />
    <SelectField {...text.fields.language} options={languages} bind:value={draft.language} />
    <SelectField {...text.fields.volumeUnit} options={volumeUnits} bind:value={draft.volumeUnit} />
    <SelectField {...text.fields.labelPreset} options={presets} bind:value={draft.labelPreset} />
    <SelectField {...text.fields.paper} options={papers} bind:value={draft.paper} />
  </FieldGrid>
  <FieldGrid title={text.pumping}>
    {#each ['minTransfer', 'transferLoss', 'volumeStep'] as const as volume (volume)}
      <VolumeField {...text.fields[volume]} bind:value={draft[volume]} />
    {/each}
  </FieldGrid>
  <FieldGrid title={text.planning}>
    <NumberField
      {...text.fields.volumeTolerance}
      scale={PERCENT}
      min={0}
      max={1}
      bind:value={draft.volumeTolerance}
    />
    <NumberField
      {...text.fields.oldAfterDays}
      whole
      min={1}
      max={LONGEST_FRESH_DAYS}
      bind:value={draft.oldAfterDays}
    />
  </FieldGrid>
{/snippet}

<Loaded {query}>
  {#snippet children({ settings: saved })}
    <SelfSavingForm
      {saved}
      onsave={(settings: Settings) => call('settings.save', { settings })}
      children={fields}
    />
  {/snippet}
</Loaded>
