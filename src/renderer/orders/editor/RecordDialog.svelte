<!-- @component The frame of an order's or a style's editor. A saved one can be copied or deleted. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import type { Result } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import ConfirmDialog from '../../components/ConfirmDialog.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import { orderTexts } from '../../messages/orders.ts';
  import { locale } from '../../shell/locale.svelte.ts';

  interface Props {
    title: string;
    id: number | undefined;
    draft: unknown;
    deletion: { question: string; advice: string; deed: string };
    onsubmit: () => Promise<Result<unknown>>;
    ondelete: (id: number) => Promise<Result<unknown>>;
    onduplicate: () => void;
    onclose: () => void;
    children: Snippet;
  }

  const { id, deletion, ondelete, onduplicate, ...form }: Props = $props();
  const text = $derived(orderTexts(locale.language));

  let open = $state(true);
  let deleting = $state(false);

  async function remove(recordId: number): Promise<Result<unknown>> {
    const result = await ondelete(recordId);
    if (result.ok) open = false;
    return result;
  }
</script>

<FormDialog bind:open wide {...form}>
  {#snippet aside()}
    {#if id !== undefined}
      <Button variant="quiet" icon={Copy} onclick={onduplicate}>{text.duplicate}</Button>
      <Button variant="quiet" icon={Trash2} onclick={() => (deleting = true)}>{text.delete}</Button>
    {/if}
  {/snippet}
</FormDialog>

{#if id !== undefined}
  <ConfirmDialog
    bind:open={deleting}
    title={deletion.question}
    confirmLabel={deletion.deed}
    onconfirm={() => remove(id)}
  >
    {deletion.advice}
  </ConfirmDialog>
{/if}
