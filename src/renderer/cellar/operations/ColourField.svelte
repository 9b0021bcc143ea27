<script lang="ts">
  import { COLOURS, type Colour } from '../../../domain/book/fields.ts';
  import SelectField from '../../components/SelectField.svelte';
  import { locale } from '../../locale.svelte.ts';

  /** `unset` says what choosing no colour means. */
  let { unset, value = $bindable() }: { unset: string; value: Colour | null } = $props();
  const text = $derived(locale.texts.cellar);
  const options = $derived(
    [null, ...COLOURS].map((value) => ({ value, label: value ? text.contents[value] : unset })),
  );
</script>

<SelectField label={text.colour} {options} bind:value />
