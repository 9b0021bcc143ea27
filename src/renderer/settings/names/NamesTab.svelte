<script lang="ts">
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import { call } from '../../client/index.ts';
  import { nameTexts } from '../../messages/names.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { originLinks, varietyLinks } from './links.ts';
  import NameList from './NameList.svelte';

  const text = $derived(nameTexts(locale.language));
  const query = liveQuery('settings.page');
</script>

<Loaded {query}>
  {#snippet children({ varieties, origins })}
    <div class="fields">
      <NameList
        words={text.varieties}
        links={varietyLinks(varieties)}
        onsave={(name, synonymOf) => call('varieties.save', { name, synonymOf })}
      />
      <NameList
        words={text.origins}
        links={originLinks(origins)}
        onsave={(name, within) => call('origins.save', { name, within })}
        ondelete={(name) => call('origins.delete', { name })}
      />
    </div>
  {/snippet}
</Loaded>
