<!-- @component An order's style and colours, and its place among the others in a plan. -->
<script lang="ts">
  import { COLOURS, type Colour } from '../../../domain/book/fields.ts';
  import { MOST_SOURCES, type OrderDraft } from '../../../domain/book/orders/order.ts';
  import type { Style } from '../../../domain/book/orders/profile.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import Section from './Section.svelte';

  interface Props {
    draft: OrderDraft;
    styles: readonly Style[];
    style: Style | undefined;
  }

  let { draft = $bindable(), styles, style }: Props = $props();
  const { orders: text, common } = $derived(locale.texts);
  const colour = $derived(draft.colour ?? style?.colour ?? null);
  const styleOptions = $derived([
    { value: null, label: text.noStyle },
    ...styles.map(({ id, name }) => ({ value: id, label: name })),
  ]);
  const colourOptions = $derived([
    {
      value: null,
      label: style?.colour ? text.asStyle(text.colours[style.colour]) : text.anyColour,
    },
    ...COLOURS.map((value) => ({ value, label: text.colours[value] })),
  ]);

  function allow(other: Colour, allowed: boolean): void {
    const rest = draft.otherColours.filter((kept) => kept !== other);
    draft.otherColours = allowed ? [...rest, other] : rest;
  }
</script>

<Section title={common.wine}>
  <div class="fields">
    <SelectField label={text.style} options={styleOptions} bind:value={draft.styleId} />
    <SelectField label={common.colour} options={colourOptions} bind:value={draft.colour} />
    <NumberField
      label={text.maxSources}
      optional
      whole
      min={1}
      max={MOST_SOURCES}
      bind:value={draft.maxSources}
    />
    <NumberField
      label={common.importance}
      hint={text.importanceHint}
      min={0}
      bind:value={draft.importance}
    />
  </div>
  {#if colour}
    <div class="colours strip gap-5">
      {#each COLOURS.filter((other) => other !== colour) as other (other)}
        <Checkbox
          label={text.alsoTakes[other]}
          bind:checked={() => draft.otherColours.includes(other), (ticked) => allow(other, ticked)}
        />
      {/each}
    </div>
  {/if}
</Section>

<style>
  /* It fills the line that the hint above leaves free. */
  .colours {
    width: fit-content;
    margin-top: calc(-1 * var(--space-5));
    padding-top: var(--space-1);
  }
</style>
