<!-- @component A vessel's level on each side of the operation being entered, in millilitres. -->
<script lang="ts">
  import { units } from '../../book/units.ts';
  import { locale } from '../../locale.svelte.ts';

  const { before, after, capacity }: { before: number; after: number; capacity: number } = $props();
  const text = $derived(locale.texts.operations);
</script>

<p class="figures">
  <span class="soft">{units.volume(before)}{after === before ? '' : ' →'}</span>
  {#if after < 0}
    <strong class="ink-danger">{text.short(units.volume(-after))}</strong>
  {:else if after > capacity}
    <strong class="ink-danger">{text.over(units.volume(after - capacity))}</strong>
  {:else if after !== before}
    <strong>{units.volume(after)}</strong>
  {/if}
</p>

<style>
  p {
    align-content: center;
    min-height: var(--control-height);
    line-height: 1.2;
  }
</style>
