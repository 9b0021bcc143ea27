<script lang="ts">
  import { type Colour, COLOURS } from '../../../domain/book/fields.ts';
  import SelectField from '../../components/SelectField.svelte';
  import { cellarTexts } from '../../messages/cellar.ts';
  import { locale } from '../../shell/locale.svelte.ts';

  /** `unset` says what choosing no colour means. */
  let { unset, value = $bindable() }: { unset: string; value: Colour | null } = $props();
  const text = $derived(cellarTexts(locale.language));
  const options = $derived(
    [null, ...COLOURS].map((value) => ({ value, label: value ? text.contents[value] : unset })),
  );
</script>

<SelectField label={text.colour} {options} bind:value />
