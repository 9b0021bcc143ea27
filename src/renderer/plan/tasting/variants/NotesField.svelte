<!-- @component Kept as it is typed. Text past the limit stays in the field, which says so. -->
<script lang="ts">
  import { LONGEST_NOTES } from '../../../../domain/scenario/notebook.ts';
  import { locale } from '../../../locale.svelte.ts';

  interface Props {
    label: string;
    notes: string;
    onnotes: (notes: string) => void;
  }

  const { label, notes, onnotes }: Props = $props();
  const text = $derived(locale.texts.tasting);

  let typed = $state('');
  const isTooLong = $derived(
    typed.length > LONGEST_NOTES && typed.slice(0, LONGEST_NOTES) === notes,
  );

  function take(words: string): void {
    typed = words;
    onnotes(words.slice(0, LONGEST_NOTES));
  }
</script>

<textarea
  aria-label={label}
  aria-invalid={isTooLong}
  placeholder={text.notesPrompt}
  bind:value={() => (isTooLong ? typed : notes), take}></textarea>
{#if isTooLong}<p class="small ink-danger" role="alert">{text.notesTooLong(LONGEST_NOTES)}</p>{/if}

<style>
  textarea {
    display: block;
    width: 100%;
    min-height: 3.25rem;
    max-height: 10rem;
    padding: var(--space-1) 0.375rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    outline-offset: -1px;
    color: inherit;
    font: inherit;
    font-size: var(--text-small);
    resize: none;
    field-sizing: content;
    scrollbar-width: thin;
  }
</style>
