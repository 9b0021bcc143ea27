<!-- @component Always about the user's own book, even if it cannot be read or the demo is shown. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { Failure } from '../../domain/failures/failure.ts';
  import { CALL_LIMITS } from '../../domain/wire.ts';
  import type { CallResult } from '../../main/handlers/dispatch.ts';
  import type { Backup } from '../../main/store/file/backups.ts';
  import { book } from '../book/book.svelte.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import { units } from '../book/units.ts';
  import { call } from '../client/index.ts';
  import Button from '../components/Button.svelte';
  import ConfirmDialog from '../components/ConfirmDialog.svelte';
  import DataTable from '../components/DataTable.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import FileButton from '../components/FileButton.svelte';
  import Notice from '../components/Notice.svelte';
  import { readFile } from '../components/read-file.ts';
  import type { Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { receiveFiles } from '../navigation/incoming-file.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import ListPanel from './ListPanel.svelte';

  /** Bytes grow by a third on their way to the back end. */
  const FILE_MEGABYTES = Math.floor(0.74 * CALL_LIMITS.megabytes);

  const text = $derived(locale.texts.backups);
  const query = liveQuery('backups.list');
  const undoable = $derived(query.value?.beforeLastRestore);
  const hasNoBook = $derived(book.state === 'firstStart' || book.failure?.code === 'book.missing');
  const canBeCopied = $derived(!hasNoBook && book.state !== 'unavailable');
  /** With the book out of use, the backup that loses least. */
  const suggested = $derived(
    book.state === 'unavailable' &&
      query.value?.backups.find(({ reason }) => reason !== 'unreadable'),
  );
  const restoreAdvice = $derived.by(() => {
    if (hasNoBook) return text.restoreOverNothing;
    return book.state === 'unavailable' ? text.restoreOverUnreadable : text.restoreAdvice;
  });

  let asked = $state.raw<{ question: string; restore: () => Promise<CallResult<unknown>> }>();
  let news = $state.raw<{ title: string; detail?: string; failure?: Failure; isRestore?: true }>();

  const moment = ({ madeAt }: Backup): string => units.moment(madeAt);

  function askAbout(backup: Backup, question: string): void {
    asked = { question, restore: () => call('backups.restore', { name: backup.name }) };
  }

  function askAboutFile(file: File): void {
    const restore = async (): Promise<CallResult<unknown>> => {
      const read = await readFile(file, FILE_MEGABYTES);
      return read.ok ? call('backups.restoreFile', { name: file.name, bytes: read.value }) : read;
    };
    asked = { question: text.restoreFileQuestion(file.name), restore };
  }

  receiveFiles('backup', askAboutFile);

  async function confirm(
    restore: () => Promise<CallResult<unknown>>,
  ): Promise<CallResult<unknown>> {
    const result = await restore();
    if (result.ok) news = { title: text.restored, isRestore: true };
    return result;
  }

  async function saveCopy(): Promise<void> {
    const result = await call('backups.saveCopy');
    if (!result.ok) news = { title: text.copyNotSaved, failure: result.failure };
    else if (result.value.kind === 'saved') {
      news = { title: text.copySaved, detail: result.value.path };
    }
    await book.refresh();
  }

  const columns = $derived.by((): Column<Backup>[] => [
    {
      heading: text.madeAt,
      value: ({ number }) => number,
      cell: momentCell,
      exported: { value: moment },
    },
    { heading: text.reason, value: ({ reason }) => text.reasons[reason] },
    {
      heading: text.size,
      value: ({ bytes }) => Math.ceil(bytes / 1000),
      format: (size) => locale.format.measure(size, text.kilobytes),
      exported: { unit: text.kilobytes },
    },
    { heading: text.file, value: ({ name }) => name, cell: fileCell },
  ]);
</script>

{#snippet momentCell(backup: Backup)}<span class="figures">{moment(backup)}</span>{/snippet}

{#snippet fileCell(backup: Backup)}
  <div class="row spread">
    <span class="hint">{backup.name}</span>
    {#if backup.reason !== 'unreadable'}
      <Button
        variant={backup === suggested ? 'primary' : 'plain'}
        onclick={() => askAbout(backup, text.restoreQuestion(moment(backup)))}
      >
        {text.restore}
      </Button>
    {/if}
  </div>
{/snippet}

<div class="stack">
  {#if book.state === 'demo'}<Notice tone="info" title={text.demo}>{text.demoAdvice}</Notice>{/if}
  {#if book.state === 'unavailable' && book.failure}
    <FailureNotice title={text.unavailable} failure={book.failure} />
  {/if}
  {#key news}
    {#if news?.failure}
      <FailureNotice
        title={news.title}
        failure={news.failure}
        ondismiss={() => (news = undefined)}
      />
    {:else if news}
      <Notice tone="good" title={news.title} ondismiss={() => (news = undefined)}>
        {news.detail}
        {#snippet aside()}
          {#if news?.isRestore}
            <Button onclick={() => goTo({ screen: 'cellar' })}>{text.seeCellar}</Button>
          {/if}
        {/snippet}
      </Notice>
    {/if}
  {/key}
  <ListPanel title={text.title} advice={text.advice}>
    {#snippet action()}
      <div class="row spread">
        {#if undoable}
          <Button
            icon={Undo2}
            onclick={() => askAbout(undoable, text.undoQuestion(moment(undoable)))}
          >
            {text.undo}
          </Button>
        {/if}
        <FileButton
          variant={canBeCopied || suggested ? 'plain' : 'primary'}
          accept=".sqlite"
          onfile={askAboutFile}
        >
          {text.restoreFile}
        </FileButton>
        {#if canBeCopied}
          <Button variant="primary" icon={Download} onclick={saveCopy}>{text.saveCopy}</Button>
        {/if}
      </div>
    {/snippet}
    {#if query.failure}
      <FailureNotice title={text.notListed} failure={query.failure} />
    {:else if query.value?.backups.length === 0}
      <p class="no-rows">{text.none}</p>
    {:else if query.value}
      <DataTable label={text.title} exported {columns} rows={query.value.backups} key="name" />
    {/if}
  </ListPanel>
  <div class="hint notes">
    {#if query.value?.lastCopy}<p>{text.lastCopy(units.moment(query.value.lastCopy))}</p>{/if}
    <p>{text.moving}</p>
    {#if query.value}<p>{text.folder(query.value.folder)}</p>{/if}
  </div>
</div>

{#if asked}
  {@const { question, restore } = asked}
  <ConfirmDialog
    title={question}
    confirmLabel={text.confirmRestore}
    onconfirm={() => confirm(restore)}
    onclose={() => (asked = undefined)}
  >
    {restoreAdvice}
  </ConfirmDialog>
{/if}

<style>
  .notes {
    padding: 0 var(--space-4);
    overflow-wrap: anywhere;
  }
</style>
