<script lang="ts">
  import type { OriginKind } from '../../../domain/book/wines/origin-names.ts';
  import { Vocabulary } from '../../../domain/book/wines/vocabulary.ts';
  import type { AnswerOf } from '../../../main/handlers/table.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import { call } from '../../client/index.ts';
  import { locale } from '../../locale.svelte.ts';
  import { originLinks, varietyLinks } from './links.ts';
  import NameList from './NameList.svelte';

  const text = $derived(locale.texts.names);
  const query = liveQuery('settings.page');
</script>

<Loaded {query}>
  {#snippet children({ varieties, origins }: AnswerOf<'settings.page'>)}
    {@const vocabulary = new Vocabulary([], origins)}
    <div class="fields">
      <NameList
        words={text.varieties}
        links={varietyLinks(varieties)}
        onsave={(name: string, synonymOf: string | null) =>
          call('varieties.save', { name, synonymOf })}
      />
      <NameList
        words={text.origins}
        links={originLinks(origins)}
        kindOf={(name: string) => vocabulary.kindOf(name)}
        onsave={(name: string, within: string | null, kind: OriginKind | null) =>
          call('origins.save', { name, within, kind })}
        ondelete={(name: string) => call('origins.delete', { name })}
      />
    </div>
  {/snippet}
</Loaded>
