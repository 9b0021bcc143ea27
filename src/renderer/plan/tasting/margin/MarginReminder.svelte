<!-- @component When there is no plan, the limits at fault are not quite those that the user typed. -->
<script lang="ts">
  import Button from '../../../components/Button.svelte';
  import Notice from '../../../components/Notice.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';

  const workbench = getWorkbench();
  const text = $derived(locale.texts.margin);
  const { margin } = $derived(workbench.adjusted);
</script>

{#if margin > 0 && workbench.outcome.plan?.status === 'infeasible'}
  <Notice compact tone="info" title={text.inForce}>
    {text.included}
    {#snippet aside()}
      <Button onclick={() => workbench.edit({ remove: [{ kind: 'margin', margin }] })}>
        {text.turnOff}
      </Button>
    {/snippet}
  </Notice>
{/if}
