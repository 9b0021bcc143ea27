<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import FileDown from '@lucide/svelte/icons/file-down';
  import PencilLine from '@lucide/svelte/icons/pencil-line';
  import type { SheetPage } from '../../../domain/cellar-work/recording/page.ts';
  import type { Copy } from '../../../domain/cellar-work/sheet/content.ts';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import Menu from '../../components/Menu.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { openDraft } from '../routes.ts';

  interface Props {
    sheet: SheetPage;
    onsave: (revision: number, copy: Copy) => Promise<void>;
  }

  const { sheet, onsave }: Props = $props();
  const text = $derived(locale.texts.sheetRecording);
  const { number, revision } = $derived(sheet.content);
  const isOpen = $derived(sheet.state === 'issued' || sheet.state === 'started');

  let cancelling = $state(false);
  let saving = $state(false);

  async function save(saved: number, copy: Copy): Promise<void> {
    if (saving) return;
    saving = true;
    await onsave(saved, copy);
    saving = false;
  }

  const items = $derived([
    { label: text.copies.office, choose: () => save(revision, 'office') },
    ...sheet.revisions.slice(0, -1).map((former) => ({
      label: text.formerCopy(former.revision, former.date),
      choose: () => save(former.revision, 'cellar'),
    })),
    ...(isOpen ? [{ label: `${text.cancel}…`, choose: () => (cancelling = true) }] : []),
  ]);
</script>

<Menu label={text.more} {items}>
  {#snippet opener(attributes)}
    <Button icon={Ellipsis} label={text.more} {...attributes} />
  {/snippet}
</Menu>
{#if isOpen}
  <Button
    icon={PencilLine}
    onclick={() => openDraft({ kind: 'revision', sheet: number, revision })}
  >
    {text.revise}
  </Button>
{/if}
<Button
  variant={sheet.state === 'issued' ? 'primary' : 'plain'}
  icon={FileDown}
  aria-busy={saving}
  onclick={() => save(revision, 'cellar')}
>
  {text.copies.cellar}
</Button>

<FormDialog
  bind:open={cancelling}
  title={text.cancelTitle(number)}
  submitLabel={text.cancel}
  cancelLabel={text.keep}
  onsubmit={() => call('sheets.cancel', { sheet: number })}
>
  <p>{text.cancelAdvice}</p>
</FormDialog>
