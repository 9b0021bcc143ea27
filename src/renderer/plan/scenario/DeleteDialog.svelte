<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import ConfirmDialog from '../../components/ConfirmDialog.svelte';
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    name: string;
    onconfirm: ComponentProps<typeof ConfirmDialog>['onconfirm'];
    onclose: () => void;
  }

  const { name, ...dialog }: Props = $props();
  const text = $derived(locale.texts.scenarios);
</script>

<ConfirmDialog title={text.removeTitle(name)} confirmLabel={text.removeSubmit} {...dialog}>
  {text.removeAdvice}
</ConfirmDialog>
