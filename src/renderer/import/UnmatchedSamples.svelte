<!-- @component The samples whose vessel was not found, each with a list to choose it from. -->
<script lang="ts">
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Button from '../components/Button.svelte';
  import Panel from '../components/Panel.svelte';
  import { locale } from '../locale.svelte.ts';
  import { otherReading, type Decision } from './decisions.ts';

  /** At first, since each has a list of every vessel. */
  const MOST_SHOWN = 12;

  interface Props {
    samples: readonly string[];
    ondecide: (decision: Decision) => void;
  }

  const { samples, ondecide }: Props = $props();
  const text = $derived(locale.texts.importReview);
  const directory = liveQuery('operations.directory');
  const vessels = $derived(directory.value?.vessels.filter(({ retired }) => !retired) ?? []);

  let showsAll = $state(false);
  const shown = $derived(showsAll ? samples : samples.slice(0, MOST_SHOWN));

  function give(name: string, vessel: string): void {
    const choices = { vessels: [{ name, vessel }] };
    ondecide(otherReading({ meaning: { code: 'vessel', params: { vessel } }, choices }));
  }
</script>

{#if vessels.length > 0}
  <Panel title={text.unmatched}>
    {#snippet aside()}<p class="hint">{text.unmatchedAdvice}</p>{/snippet}
    <div class="samples panes small-controls">
      {#each shown as sample (sample)}
        <label class="row">
          <span class="truncate" title={sample}>{sample}</span>
          <select onchange={({ currentTarget }) => give(sample, currentTarget.value)}>
            <option value="" hidden>{text.whichVessel}</option>
            {#each vessels as { code, lot } (code)}
              <option value={code}>{lot === null ? code : `${code} · ${lot}`}</option>
            {/each}
          </select>
        </label>
      {/each}
      {#if shown.length < samples.length}
        <div>
          <Button onclick={() => (showsAll = true)}>
            {locale.texts.stockStory.showAll(samples.length - shown.length)}
          </Button>
        </div>
      {/if}
    </div>
  </Panel>
{/if}

<style>
  .samples {
    grid-template-columns: repeat(auto-fill, minmax(20rem, 1fr));
  }

  select {
    flex: none;
    width: 10rem;
  }
</style>
