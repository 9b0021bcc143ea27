<!-- @component In place of a plan, once its orders have gone on to the cellar. -->
<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import Button from '../components/Button.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { SHEETS_ROUTE } from '../sheets/routes.ts';

  const text = $derived(locale.texts.sheets);
</script>

<EmptyState icon={ScrollText} title={text.nothingToPlan} advice={text.nothingToPlanAdvice}>
  <Button variant="primary" onclick={() => goTo(SHEETS_ROUTE)}>{text.toSheets}</Button>
</EmptyState>
