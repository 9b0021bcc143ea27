<!-- @component A record's form, from which the record can also be copied or deleted. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { ComponentProps } from 'svelte';
  import type { CallResult } from '../../main/handlers/dispatch.ts';
  import { locale } from '../locale.svelte.ts';
  import Button from './Button.svelte';
  import ConfirmDialog from './ConfirmDialog.svelte';
  import FormDialog from './FormDialog.svelte';

  interface Deletion {
    question: string;
    advice: string;

    confirmLabel: string;
    run: () => Promise<CallResult<unknown>>;
  }

  interface Props extends Omit<ComponentProps<typeof FormDialog>, 'open' | 'aside'> {
    deletion?: Deletion;
    onduplicate?: () => void;
  }

  const { deletion, onduplicate, ...form }: Props = $props();
  const text = $derived(locale.texts.components);

  let open = $state(true);
  let deleting = $state(false);

  async function remove({ run }: Deletion): Promise<CallResult<unknown>> {
    const result = await run();
    if (result.ok) open = false;
    return result;
  }
</script>

<FormDialog bind:open {...form}>
  {#snippet aside()}
    {#if onduplicate}
      <Button variant="quiet" icon={Copy} onclick={onduplicate}>{text.duplicate}</Button>
    {/if}
    {#if deletion}
      <Button variant="quiet" icon={Trash2} onclick={() => (deleting = true)}>{text.delete}</Button>
    {/if}
  {/snippet}
</FormDialog>

{#if deletion}
  <ConfirmDialog
    bind:open={deleting}
    title={deletion.question}
    confirmLabel={deletion.confirmLabel}
    onconfirm={() => remove(deletion)}
  >
    {deletion.advice}
  </ConfirmDialog>
{/if}
