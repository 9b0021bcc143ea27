<!-- @component `parameter` is `lots`, `register`, or the id of a lot. -->
<script lang="ts">
  import { localDay } from '../../domain/book/days.ts';
  import { book } from '../book/book.svelte.ts';
  import FirstStart from '../cellar/FirstStart.svelte';
  import Page from '../components/Page.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { recordIdIn } from '../navigation/routes.ts';
  import LotList from './LotList.svelte';
  import LotScreen from './LotScreen.svelte';
  import RegisterView from './RegisterView.svelte';

  const { parameter }: { parameter?: string } = $props();
  const text = $derived(locale.texts.tracing);
  const lotId = $derived(recordIdIn(parameter));
  const tabs = $derived([
    { id: 'lots', label: text.lots },
    { id: 'register', label: locale.texts.register.title },
  ]);

  // Kept here, so that they outlast going from one lot to the next and back to the list.
  const today = localDay(new Date());
  let period = $state({ from: `${today.slice(0, 4)}-01-01`, to: today });
  let filter = $state({ search: '', presentOnly: false });
  let lotTab = $state<string>();
  let lastView = $state<string>();
  $effect(() => {
    if (lotId === undefined) lastView = parameter;
  });
</script>

{#if book.state === 'firstStart'}
  <FirstStart />
{:else if book.state !== undefined}
  {#key `${lotId} ${book.state === 'demo'}`}
    {#if lotId === undefined}
      <Page title={text.screenName} subtitle={text.purpose}>
        <Tabs
          label={text.views}
          {tabs}
          bind:selected={() => parameter, (view) => goTo({ screen: 'tracing', parameter: view })}
        >
          {#snippet children(tab: (typeof tabs)[number])}
            {#if tab.id === 'register'}
              <RegisterView bind:period />
            {:else}
              <LotList bind:filter />
            {/if}
          {/snippet}
        </Tabs>
      </Page>
    {:else}
      <LotScreen id={lotId} back={{ screen: 'tracing', parameter: lastView }} bind:tab={lotTab} />
    {/if}
  {/key}
{/if}
