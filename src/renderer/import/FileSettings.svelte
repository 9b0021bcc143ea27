<!-- @component Asks whether a new book is to take its units and label rules from the file. -->
<script lang="ts">
  import { ADOPTABLE, type Adoptable } from '../../domain/failures/import-choices.ts';
  import {
    adoptableOf,
    describeSettings,
    type FileSetting,
  } from '../../domain/import/consequences.ts';
  import { typeset } from '../../domain/language/formats.ts';
  import Checkbox from '../components/Checkbox.svelte';
  import Panel from '../components/Panel.svelte';
  import { locale } from '../locale.svelte.ts';

  interface Props {
    offered: readonly FileSetting[];
    adopt: Adoptable[];
  }

  let { offered, adopt = $bindable() }: Props = $props();
  const text = $derived(locale.texts.importReview);

  function choose(what: Adoptable, ticked: boolean): void {
    adopt = ADOPTABLE.filter((each) => (each === what ? ticked : adopt.includes(each)));
  }
</script>

{#if offered.length > 0}
  <Panel title={text.adoptQuestion}>
    {#snippet aside()}<p class="hint">{text.adoptAdvice}</p>{/snippet}
    <div class="strip wrapping gap-5">
      {#each Map.groupBy(offered, adoptableOf) as [what, settings] (what)}
        <Checkbox
          label={text.adopt[what](typeset(describeSettings(settings, locale.language)))}
          bind:checked={() => adopt.includes(what), (ticked) => choose(what, ticked)}
        />
      {/each}
    </div>
  </Panel>
{/if}
