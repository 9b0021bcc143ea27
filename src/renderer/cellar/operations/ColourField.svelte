<script lang="ts">
  import { COLOURS, type Colour } from '../../../domain/book/fields.ts';
  import SelectField from '../../components/SelectField.svelte';
  import { locale } from '../../locale.svelte.ts';

  /** `unset` says what choosing no colour means. */
  let { unset, value = $bindable() }: { unset: string; value: Colour | null } = $props();
  const { cellar: text, common } = $derived(locale.texts);
  const options = $derived(
    [null, ...COLOURS].map((value) => ({ value, label: value ? text.contents[value] : unset })),
  );
</script>

<SelectField label={common.colour} {options} bind:value />
