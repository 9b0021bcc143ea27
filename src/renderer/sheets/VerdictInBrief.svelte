<!-- @component The worst news of some wines, in a table's cell. A wine in order gets no mark. -->
<script lang="ts">
  import { locale } from '../locale.svelte.ts';
  import Caution from './Caution.svelte';
  import { departuresIn, type NamedVerdict } from './verdict-wording.ts';

  const { verdicts }: { verdicts: readonly NamedVerdict[] } = $props();
  const text = $derived(locale.texts.sheetVerdict);
  const [worst] = $derived(departuresIn(verdicts));
</script>

{#if worst}
  <Caution>{text.inBrief[worst.source]}</Caution>
{:else if verdicts.some(({ unchecked }) => unchecked.length > 0)}
  <span class="hint">{text.partly}</span>
{/if}
