<script lang="ts">
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import ConfirmDialog from '../../components/ConfirmDialog.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { scenarioTexts } from '../../messages/scenarios.ts';

  interface Props {
    name: string;
    onconfirm: () => Promise<CallResult<unknown>>;
    onclose: () => void;
  }

  const { name, ...dialog }: Props = $props();
  const text = $derived(scenarioTexts(locale.language));
</script>

<ConfirmDialog title={text.removeTitle(name)} confirmLabel={text.removeSubmit} {...dialog}>
  {text.removeAdvice}
</ConfirmDialog>
