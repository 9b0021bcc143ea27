<!-- @component Asks before something is done, and says why if it then cannot be. -->
<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import { locale } from '../locale.svelte.ts';
  import FormDialog from './FormDialog.svelte';

  interface Props {
    open?: boolean;
    title: string;
    /** The action itself, such as "Delete the order". */
    confirmLabel: string;
    onconfirm: ComponentProps<typeof FormDialog>['onsubmit'];
    onclose?: () => void;
    /** What will follow. */
    children: Snippet;
  }

  let { open = $bindable(true), confirmLabel, onconfirm, children, ...dialog }: Props = $props();
</script>

<FormDialog
  bind:open
  {...dialog}
  submitLabel={confirmLabel}
  failureTitle={locale.texts.components.notDone}
  onsubmit={onconfirm}
>
  <p>{@render children()}</p>
</FormDialog>
