<script lang="ts">
  import type { BookContents } from '../../domain/book/views/contents.ts';
  import type { Failure } from '../../domain/failures/failure.ts';
  import { IMPORT_KINDS, type ImportKind } from '../../domain/import/fields.ts';
  import { IMPORT_LIMITS } from '../../domain/import/limits.ts';
  import type { ImportPreview } from '../../main/import/preview.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Loaded from '../book/Loaded.svelte';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import Page from '../components/Page.svelte';
  import { readFile } from '../components/read-file.ts';
  import { locale } from '../locale.svelte.ts';
  import { receiveFiles } from '../navigation/incoming-file.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import PlanOrdersButton from '../plan/PlanOrdersButton.svelte';
  import DemoWarning from './DemoWarning.svelte';
  import Imported from './Imported.svelte';
  import ImportReview from './ImportReview.svelte';
  import KindCard from './KindCard.svelte';
  import { Review, type ImportSource } from './review.svelte.ts';

  const { parameter }: { parameter?: string } = $props();
  const text = $derived(locale.texts.importing);
  const query = liveQuery('cellar.contents');

  let review = $state.raw<Review>();
  let dropped = $state.raw<File>();
  let failure = $state.raw<Failure>();
  let last = $state.raw<{ source: ImportSource; outcome: ImportPreview }>();

  const askedKind = $derived(IMPORT_KINDS.find((kind) => kind === parameter));

  function firstMissing({ vessels, results, openOrders }: BookContents): ImportKind | undefined {
    const held = { stock: vessels, analyses: results, orders: openOrders };
    return IMPORT_KINDS.find((kind) => held[kind] === 0);
  }

  async function open(kind: ImportKind, file: File): Promise<void> {
    dropped = undefined;
    const bytes = await readFile(file, IMPORT_LIMITS.megabytes);
    failure = bytes.ok ? undefined : bytes.failure;
    review = bytes.ok ? new Review(kind, { name: file.name, bytes: bytes.value }) : undefined;
    last = undefined;
  }

  /** A file dropped on a review is most often the same one, mended. */
  function receive(file: File): void {
    const kind = review?.kind ?? askedKind;
    if (review?.activity === 'importing') return;
    if (kind) void open(kind, file);
    else dropped = file;
  }

  function finish(outcome: ImportPreview): void {
    last = review && { source: review.source, outcome };
    review = undefined;
    if (askedKind) goTo({ screen: 'import' });
  }

  receiveFiles('table', receive);
</script>

{#if review}
  {#key review}
    <ImportReview {review} onimported={finish} oncancel={() => (review = undefined)} />
  {/key}
{:else}
  <Page title={text.title} subtitle={text.subtitle}>
    <DemoWarning />
    <FailureNotice title={text.cannotOpen} {failure} ondismiss={() => (failure = undefined)} />
    <Loaded {query}>
      {#snippet children(contents: BookContents)}
        {@const next = askedKind ?? firstMissing(contents)}
        {#if last}
          {@const { source, outcome } = last}
          <Imported
            name={source.name}
            {outcome}
            advice={next && text.next[next]}
            ondismiss={() => (last = undefined)}
          >
            {#snippet aside()}
              {#if outcome.notes.items.some(({ reason }) => reason.code === 'holdsAnalyses')}
                <Button onclick={() => (review = new Review('analyses', source))}>
                  {text.alsoAnalyses}
                </Button>
              {/if}
            {/snippet}
          </Imported>
        {/if}
        <div class="panes" style:grid-template-columns="repeat(auto-fit, minmax(17rem, 1fr))">
          {#each IMPORT_KINDS as kind (kind)}
            <KindCard
              {kind}
              {contents}
              isNext={kind === next}
              onfile={(file: File) => void open(kind, file)}
            />
          {/each}
        </div>
        {#if contents.volume > 0 && contents.openOrders > 0}
          <Notice tone="info" title={text.readyToPlan}>
            {text.readyAdvice}
            {#snippet aside()}<PlanOrdersButton variant={next ? 'plain' : 'primary'} />{/snippet}
          </Notice>
        {/if}
        <p class="soft">{text.reassurance}</p>
      {/snippet}
    </Loaded>
  </Page>
{/if}

<Dialog title={text.whichKind} bind:open={() => dropped !== undefined, () => (dropped = undefined)}>
  <p class="truncate">{dropped?.name}</p>
  {#snippet actions()}
    {#each IMPORT_KINDS as kind (kind)}
      <Button onclick={() => dropped && open(kind, dropped)}>
        {locale.texts.tableNames[kind]}
      </Button>
    {/each}
  {/snippet}
</Dialog>
