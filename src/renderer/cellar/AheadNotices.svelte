<!-- @component Operations that are dated after today, or that were and still wait. -->
<script lang="ts">
  import type { Failure } from '../../domain/failures/failure.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import { call } from '../client/index.ts';
  import Button from '../components/Button.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';

  const text = $derived(locale.texts.operations.ahead);
  const ahead = liveQuery('operations.ahead');
  const { planned, misdated } = $derived(ahead.value ?? { planned: 0, misdated: 0 });
  let failure = $state.raw<Failure>();

  async function dateToday(): Promise<void> {
    const result = await call('operations.dateToday');
    failure = result.ok ? undefined : result.failure;
  }
</script>

{#snippet show()}
  <Button onclick={() => goTo({ screen: 'cellar', parameter: 'ledger' })}>{text.show}</Button>
{/snippet}

{#if misdated > 0}
  <Notice tone="caution" compact title={text.misdated(misdated)}>
    {text.misdatedAdvice}
    {#snippet aside()}
      {@render show()}
      <Button onclick={dateToday}>{text.dateAllToday}</Button>
    {/snippet}
  </Notice>
{/if}
<FailureNotice title={locale.texts.components.notSaved} {failure} />
{#if planned > 0}
  <Notice tone="info" compact title={text.planned(planned)} aside={show}>
    {text.plannedAdvice}
  </Notice>
{/if}
