<!-- @component What some wines depart from, and what could not be checked. Nothing if all is well. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SheetPage } from '../../domain/cellar-work/recording/page.ts';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import Sentences from './Sentences.svelte';
  import { describeVerdicts, departuresIn, type NamedVerdict } from './verdict-wording.ts';

  interface Props {
    verdicts: readonly NamedVerdict[];
    names: SheetPage['names'];
    aside?: Snippet;
  }

  const { verdicts, names, aside }: Props = $props();
  const text = $derived(locale.texts.sheetVerdict);
  const [worst] = $derived(departuresIn(verdicts));
  const { departures, unchecked } = $derived(describeVerdicts(verdicts, names));
</script>

{#if worst}
  <Notice tone="caution" title={text.headlines[worst.source](worst.reference)} {aside}>
    <Sentences lines={departures} />
    <span class="soft"><Sentences lines={unchecked} /></span>
  </Notice>
{:else if unchecked.length > 0}
  <Notice tone="info" title={text.noneFound} {aside}><Sentences lines={unchecked} /></Notice>
{/if}
