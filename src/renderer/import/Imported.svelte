<!-- @component What an import has just done. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ImportPreview } from '../../main/import/preview.ts';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { tally } from './wording.ts';

  interface Props {
    name: string;
    outcome: ImportPreview;
    /** What to do next. */
    advice?: string;
    aside?: Snippet;
    ondismiss: () => void;
  }

  const { name, outcome, advice, aside, ondismiss }: Props = $props();
  const text = $derived(locale.texts.importing);
  const counts = $derived(
    [...tally(outcome, locale.language), { label: text.skippedCount, count: outcome.skipped.total }]
      .filter(({ count }) => count > 0)
      .map(({ label, count }) => text.counted(label, count)),
  );
</script>

<Notice
  tone="good"
  title={outcome.changes.total > 0 ? text.imported(name) : text.remembered}
  {aside}
  {ondismiss}
>
  {counts.join(' ')}
  {advice}
</Notice>
