<script lang="ts">
  import Meter from '../components/Meter.svelte';
  import { locale } from '../locale.svelte.ts';

  const { startedAt, timeLimit }: { startedAt: number; timeLimit: number } = $props();
  const text = $derived(locale.texts.plan);

  // The page keeps its own time: a large problem can go many seconds between two reports.
  let now = $state(performance.now());
  const seconds = $derived(Math.min((now - startedAt) / 1000, timeLimit));
  $effect(() => {
    const ticking = setInterval(() => (now = performance.now()), 250);
    return () => clearInterval(ticking);
  });
</script>

<div class="soft figures stack gap-1" role="timer">
  {text.elapsed(seconds, timeLimit)}
  <Meter fraction={seconds / timeLimit} />
</div>

<style>
  div {
    --meter-width: 100%;
    min-width: 9rem;
  }
</style>
