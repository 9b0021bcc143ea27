<!-- @component Takes the plan on the workbench to a new sheet. -->
<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { planToPrepare } from '../../domain/scenario/hand-over.ts';
  import Button from '../components/Button.svelte';
  import { locale } from '../locale.svelte.ts';
  import { openDraft } from '../sheets/routes.ts';
  import { getWorkbench } from './state/context.ts';

  const workbench = getWorkbench();
  const { plan, assessment } = $derived(workbench.outcome);
  const transfers = $derived((workbench.isSettled && assessment && plan?.transfers) || []);

  function prepare(): void {
    if (transfers.length > 0) openDraft(planToPrepare(workbench.adjusted, transfers));
  }
</script>

<Button
  variant="primary"
  icon={ScrollText}
  aria-disabled={transfers.length === 0}
  onclick={prepare}
>
  {locale.texts.sheetDraft.prepare}
</Button>
