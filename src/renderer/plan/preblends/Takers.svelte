<!-- @component Which wines may draw on a pre-blend, and why the others may not. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Check from '@lucide/svelte/icons/check';
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import { sourceRule } from '../../../domain/problem/sources.ts';
  import type { Adjusted } from '../../../domain/scenario/adjust.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWording } from '../wording-context.ts';

  interface Props {
    id: string;
    adjusted: Adjusted;
    wines?: readonly WineOutcome[];
  }

  const MOST_TANKS_NAMED = 4;

  const { id, adjusted, wines }: Props = $props();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.preblends);

  function describe(wine: string, isOpen: boolean): string {
    const bar = adjusted.barred.find((one) => one.wine === wine && one.preblend === id);
    if (bar) return text.barredBy(locale.format.list(bar.tanks, MOST_TANKS_NAMED));
    if (!isOpen) return text.notListed;
    const line = wines?.find((made) => made.id === wine)?.recipe.find(({ from }) => from === id);
    return line ? text.draws(wording.volume(line.volume)) : text.mayDraw;
  }
</script>

<ul aria-label={text.wines}>
  {#each adjusted.problem.targets as target (target.id)}
    {@const isOpen = sourceRule(target, id) !== undefined}
    {@const Glyph = isOpen ? Check : Ban}
    <li class="grid-line" class:closed={!isOpen}>
      <Glyph size={14} />
      <strong>{target.id}</strong>
      <span class="figures">{describe(target.id, isOpen)}</span>
    </li>
  {/each}
</ul>
<p class="hint">{text.rule}</p>

<style>
  ul {
    display: grid;
    grid-template-columns: auto fit-content(55%) minmax(0, 1fr);
    gap: 0.375rem var(--space-2);
    max-height: 15rem;
    margin-block: var(--space-2);
    overflow-y: auto;
    overflow-wrap: anywhere;
  }

  li {
    align-items: center;
    color: var(--good);
  }

  strong {
    color: var(--ink);
  }

  .closed {
    color: var(--caution);
  }
</style>
