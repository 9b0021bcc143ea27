<script lang="ts">
  import { localDay } from '../../../domain/book/days.ts';
  import type { SheetPage } from '../../../domain/cellar-work/recording/page.ts';
  import type { Copy } from '../../../domain/cellar-work/sheet/content.ts';
  import { sumOf } from '../../../domain/collections.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import type { AnswerOf } from '../../../main/handlers/table.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import { call } from '../../client/index.ts';
  import FailureNotice from '../../components/FailureNotice.svelte';
  import Notice from '../../components/Notice.svelte';
  import Page from '../../components/Page.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { hashOf } from '../../navigation/route.ts';
  import { SHEETS_ROUTE } from '../routes.ts';
  import OrderNotice from './OrderNotice.svelte';
  import RecordedStage from './RecordedStage.svelte';
  import SampleNotice from './SampleNotice.svelte';
  import SheetActions from './SheetActions.svelte';
  import SheetNotices from './SheetNotices.svelte';
  import WineResult from './WineResult.svelte';

  const { number }: { number: number } = $props();
  const text = $derived(locale.texts.sheetRecording);
  const common = $derived(locale.texts.sheets);
  const query = liveQuery('sheets.page', () => ({ sheet: number }));
  const sheet = $derived(query.value);
  const stages = $derived(sheet?.stages ?? []);
  const wines = $derived(stages.filter(({ result }) => result));
  const tabs = $derived.by(() => {
    const all = sumOf(stages, ({ lines }) => lines.filter((line) => !line.isSkipped).length);
    const done = sumOf(stages, ({ lines }) => lines.filter(({ doneOn }) => doneOn).length);
    return [
      { id: 'steps', label: text.tabs.steps, detail: common.doneOf(done, all) },
      { id: 'wines', label: text.tabs.wines },
    ];
  });

  let tab = $state<string>();
  /** Steps are entered a day's worth at a time, so the last date typed is offered for the next. */
  let day = $state(localDay(new Date()));
  let saved = $state.raw<CallResult<AnswerOf<'sheets.save'>>>();

  async function save(revision: number, copy: Copy): Promise<void> {
    saved = await call('sheets.save', { sheet: number, revision, copy });
  }

  function dismissSaved(): void {
    saved = undefined;
  }
</script>

<Page
  title={common.sheet(number)}
  subtitle={sheet &&
    text.subtitle(common.states[sheet.state], sheet.content.revision, sheet.content.date)}
  back={{ href: hashOf(SHEETS_ROUTE), label: text.back }}
>
  {#snippet actions()}
    {#if sheet}<SheetActions {sheet} onsave={save} />{/if}
  {/snippet}

  {#if saved?.ok === false}
    <FailureNotice title={text.notSaved} failure={saved.failure} ondismiss={dismissSaved} />
  {:else if saved?.value.kind === 'saved'}
    <Notice tone="good" title={text.saved} ondismiss={dismissSaved}>{saved.value.path}</Notice>
  {/if}
  <Loaded {query}>
    {#snippet children(page: SheetPage)}
      <SheetNotices sheet={page} />
      {#each wines as stage, index (index)}<SampleNotice sheet={number} {stage} />{/each}
      {#each page.orders as order (order.id)}<OrderNotice sheet={number} {order} />{/each}
      <Tabs label={text.views} {tabs} bind:selected={tab}>
        {#snippet children({ id })}
          <div class="stack">
            {#if id === 'steps'}
              {#each stages as stage (`${stage.revision} ${stage.lines[0]?.step.number}`)}
                <RecordedStage sheet={page} {stage} bind:day />
              {:else}
                <p class="soft">{text.nothingRecorded}</p>
              {/each}
            {:else}
              {#each wines as stage, index (index)}
                {#if stage.result}<WineResult
                    {stage}
                    result={stage.result}
                    analytes={page.names.analytes}
                  />{/if}
              {:else}
                <p class="soft">{text.noWine}</p>
              {/each}
            {/if}
          </div>
        {/snippet}
      </Tabs>
    {/snippet}
  </Loaded>
</Page>
