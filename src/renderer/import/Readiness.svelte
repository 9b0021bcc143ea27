<!-- @component Says in a line whether the file can be imported, and how much it brings. -->
<script lang="ts">
  import type { ImportPreview } from '../../main/import/preview.ts';
  import Facts from '../components/Facts.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { tally } from './wording.ts';

  const { preview }: { preview: ImportPreview } = $props();
  const { language, format } = $derived(locale);
  const text = $derived(locale.texts.importReview);

  const facts = $derived(
    [...tally(preview, language), { label: text.unchanged, count: preview.unchanged }]
      .filter(({ count }) => count > 0)
      .map(({ label, count }) => ({ label, value: format.number(count) })),
  );
  const skipped = $derived(
    preview.skipped.total > 0 ? text.skippedAdvice(preview.skipped.total) : '',
  );
</script>

{#snippet figures()}<Facts {facts} />{/snippet}

{#if preview.faults.length > 0}
  <Notice tone="danger" title={text.faulty}>{text.faultyAdvice}</Notice>
{:else if preview.questions.length > 0}
  <Notice tone="caution" title={text.questions(preview.questions.length)}>
    {text.questionsAdvice}
  </Notice>
{:else if preview.notes.items.some(({ reason }) => reason.code === 'totalDisagrees')}
  <Notice tone="caution" title={text.wrongTotal} aside={figures}>{text.wrongTotalAdvice}</Notice>
{:else if preview.story?.lines.some(({ isWarning }) => isWarning)}
  <Notice
    tone="caution"
    title={preview.changes.total === 0 ? text.addsNothing : text.ready}
    aside={figures}
  >
    {text.checkWarnings}
    {skipped}
  </Notice>
{:else if preview.changes.total === 0}
  <Notice tone="info" title={text.addsNothing} aside={figures}>
    {text.addsNothingAdvice}
    {skipped}
  </Notice>
{:else}
  <Notice tone="good" title={text.ready} aside={figures}>{text.readyAdvice} {skipped}</Notice>
{/if}
