<!-- @component What a vessel holds on each side of the operation being entered. -->
<script lang="ts">
  import { minus, type Millilitres } from '../../../domain/units.ts';
  import { units } from '../../book/units.ts';
  import { locale } from '../../locale.svelte.ts';

  const { before, after, capacity }: Record<'before' | 'after' | 'capacity', Millilitres> =
    $props();
  const text = $derived(locale.texts.operations);
</script>

<p class="figures">
  <span class="soft">{units.volume(before)}{after === before ? '' : ' →'}</span>
  {#if after < 0}
    <strong class="ink-danger">{text.short(units.volume(Math.abs(after)))}</strong>
  {:else if after > capacity}
    <strong class="ink-danger">{text.over(units.volume(minus(after, capacity)))}</strong>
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
