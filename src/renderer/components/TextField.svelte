<script lang="ts">
  import { BOOK_LIMITS } from '../../domain/book/fields.ts';
  import { locale } from '../locale.svelte.ts';
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';

  interface Props extends FieldProps {
    value: string | null;
    /** What `value` becomes when the field is blank. */
    blank?: '' | null;
    maxLength?: number;
    /** Offered while typing. Any other text is taken too. */
    suggestions?: readonly string[];
  }

  let {
    value = $bindable(),
    blank = '',
    maxLength = BOOK_LIMITS.nameLength,
    suggestions,
    problem,
    ...field
  }: Props = $props();
  const listId = $props.id();

  const tooLong = $derived((value?.trim().length ?? 0) > maxLength);
</script>

<Field
  {...field}
  text={value ?? ''}
  ontext={(text: string) => (value = text.trim() === '' ? blank : text)}
  problem={tooLong ? locale.texts.components.tooLong(maxLength) : problem}
  list={suggestions && listId}
/>
{#if suggestions}
  <datalist id={listId}>
    {#each suggestions as suggestion, index (index)}<option value={suggestion}></option>{/each}
  </datalist>
{/if}
