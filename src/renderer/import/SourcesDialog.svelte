<!-- @component Lets the user name the vessels that a wine of a stock file came from. -->
<script lang="ts">
  import { wineAnswer } from '../../domain/import/stock/happenings.ts';
  import type { StockStory } from '../../domain/import/stock/story.ts';
  import { importedVolume } from '../../domain/language/phrases.ts';
  import Checklist from '../components/Checklist.svelte';
  import FormDialog from '../components/FormDialog.svelte';
  import { locale } from '../locale.svelte.ts';
  import { otherReading, type Decision } from './decisions.ts';

  interface Props {
    vessel: string;
    story: StockStory;
    ondecide: (decision: Decision) => void;
    onclose: () => void;
  }

  const { vessel, story, ondecide, onclose }: Props = $props();
  const text = $derived(locale.texts.stockStory);
  const entries = $derived(
    story.sources.map(({ code, lot, volume }) => ({
      id: code,
      name: code,
      detail: lot ?? undefined,
      figure: importedVolume(locale.format, volume, story.unit),
    })),
  );

  let from = $state.raw<string[]>([]);

  function tick(code: string, isWanted: boolean): void {
    from = isWanted ? [...from, code] : from.filter((other) => other !== code);
  }

  function useSources(): undefined {
    ondecide(otherReading(wineAnswer(vessel, from)));
  }
</script>

<FormDialog
  title={text.sourcesOf(vessel)}
  submitLabel={text.useSources}
  onsubmit={useSources}
  {onclose}
>
  <Checklist
    legend={text.sources}
    {entries}
    isTicked={(code: string) => from.includes(code)}
    ontick={tick}
    problem={undefined}
  >
    <p class="hint">{text.sourcesAdvice}</p>
  </Checklist>
</FormDialog>
