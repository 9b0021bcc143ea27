<script lang="ts">
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import ConfirmDialog from '../../components/ConfirmDialog.svelte';
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    name: string;
    onconfirm: () => Promise<CallResult<unknown>>;
    onclose: () => void;
  }

  const { name, ...dialog }: Props = $props();
  const text = $derived(locale.texts.scenarios);
</script>

<ConfirmDialog title={text.removeTitle(name)} confirmLabel={text.removeSubmit} {...dialog}>
  {text.removeAdvice}
</ConfirmDialog>
