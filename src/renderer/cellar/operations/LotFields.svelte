<!-- @component What a wine is: its name, colour, cost and joint composition. -->
<script lang="ts">
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import { PERCENT } from '../../book/scales.ts';
  import { units } from '../../book/units.ts';
  import NumberField from '../../components/NumberField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { roundedScale } from '../../components/typed-number.ts';
  import { locale } from '../../locale.svelte.ts';
  import ColourField from './ColourField.svelte';
  import { newPart, unknownShare, type LotForm, type PartForm } from './form.ts';
  import Lines from './Lines.svelte';

  let { lot = $bindable(), directory }: { lot: LotForm; directory: Directory } = $props();
  const text = $derived(locale.texts.operations);
  const { cellar: names, common } = $derived(locale.texts);

  const varieties = $derived(
    directory.varieties.filter(({ synonymOf }) => !synonymOf).map(({ name }) => name),
  );
  const origins = $derived(directory.origins.map(({ name }) => name));
  const unknown = $derived(unknownShare(lot.parts));
  const columns = $derived([
    { heading: common.variety, width: 'minmax(0, 1fr)' },
    { heading: common.vintage, width: '6rem' },
    { heading: common.origin, width: 'minmax(0, 1fr)' },
    { heading: common.share, width: '7.5rem' },
  ]);

  function shareProblem(part: PartForm): string | undefined {
    if (part.share === 0) return text.noShare;
    return unknown < 0 && part === lot.parts.at(-1) ? text.sharesOver(1 - unknown) : undefined;
  }
</script>

<div class="fields">
  <TextField label={text.lotName} optional bind:value={lot.name} />
  <div class="fields">
    <ColourField unset={names.contents.unknown} bind:value={lot.colour} />
    <NumberField
      label={common.cost}
      optional
      min={0}
      scale={roundedScale(units.priceScale)}
      bind:value={lot.price}
    />
  </div>
</div>

<Lines
  label={locale.texts.common.composition}
  {columns}
  bind:lines={lot.parts}
  addLabel={text.addPart}
  newLine={() => newPart(lot.parts)}
  summary={unknown > 0 ? text.unknownRest(unknown) : undefined}
>
  {#snippet children(part: PartForm, index: number)}
    <TextField
      label={text.ofLine(common.variety, index + 1)}
      hideLabel
      optional
      suggestions={varieties}
      bind:value={part.variety}
    />
    <NumberField
      label={text.ofLine(common.vintage, index + 1)}
      hideLabel
      optional
      whole
      min={1000}
      max={9999}
      bind:value={part.vintage}
    />
    <TextField
      label={text.ofLine(common.origin, index + 1)}
      hideLabel
      optional
      suggestions={origins}
      bind:value={part.origin}
    />
    <NumberField
      label={text.ofLine(common.share, index + 1)}
      hideLabel
      scale={roundedScale(PERCENT)}
      min={0}
      max={1}
      problem={shareProblem(part)}
      bind:value={part.share}
    />
  {/snippet}
</Lines>
