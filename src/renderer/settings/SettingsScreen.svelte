<script lang="ts">
  import Page from '../components/Page.svelte';
  import Tabs from '../components/Tabs.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import AnalytesTab from './analytes/AnalytesTab.svelte';
  import BackupsTab from './BackupsTab.svelte';
  import GeneralTab from './GeneralTab.svelte';
  import LabelRulesTab from './labels/LabelRulesTab.svelte';
  import NamesTab from './names/NamesTab.svelte';

  const TABS = [
    { id: 'general', view: GeneralTab },
    { id: 'labels', view: LabelRulesTab },
    { id: 'analytes', view: AnalytesTab },
    { id: 'names', view: NamesTab },
    { id: 'backups', view: BackupsTab },
  ] as const;

  const { parameter }: { parameter?: string } = $props();
  const text = $derived(locale.texts.settings);
</script>

<Page title={text.screenName}>
  <Tabs
    label={text.screenName}
    tabs={TABS.map((tab) => ({ ...tab, label: text.tabs[tab.id] }))}
    bind:selected={() => parameter, (tab) => goTo({ screen: 'settings', parameter: tab })}
  >
    {#snippet children(tab)}<tab.view />{/snippet}
  </Tabs>
</Page>
