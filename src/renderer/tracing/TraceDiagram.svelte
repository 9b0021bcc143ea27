<script lang="ts">
  import { writeLot, type LotName } from '../../domain/tracing/naming.ts';
  import type { Trace } from '../../domain/tracing/trace.ts';
  import { units } from '../book/units.ts';
  import Panel from '../components/Panel.svelte';
  import { locale } from '../locale.svelte.ts';
  import { hashOf } from '../navigation/route.ts';
  import { lotRoute } from '../navigation/routes.ts';
  import { layOutTrace, LOT_THICKNESS, type TraceEnd } from './layout.ts';
  import { describeKind, writeTraced, type TraceSide } from './wording.ts';

  const { lot, trace }: { lot: LotName; trace: Trace } = $props();
  const text = $derived(locale.texts.tracing);
  const layout = $derived(layOutTrace(trace));

  const wineColour = ({ colour }: LotName): string => `var(--wine-${colour ?? 'unknown'})`;

  function colourOf({ lines: [first, second] }: TraceEnd): string {
    return first?.lot && !second ? wineColour(first.lot) : 'var(--line-strong)';
  }
</script>

{#snippet labels(side: TraceSide)}
  <ul class={side} aria-label={text[side]}>
    {#each layout[side] as end, index (index)}
      {@const line = end.lines.length === 1 ? end.lines[0] : undefined}
      <li class="column align-top" style:margin-top="{end.middle}px">
        <span class="bar" style:height="{end.thickness}px" style:background={colourOf(end)}></span>
        {#if !line}
          <strong>{text.others(end.lines.length)}</strong>
        {:else if line.lot && line.lot.id !== lot.id}
          <a class="truncate bold ink-accent" href={hashOf(lotRoute(line.lot.id))}>
            {writeLot(line.lot)}
          </a>
        {:else}
          <strong>{describeKind(line, side)}</strong>
        {/if}
        <span class="soft figures truncate">
          {[
            writeTraced(end.volume),
            line?.lot && line.lot.id !== lot.id && describeKind(line, side),
            line?.order,
            line?.date && units.date(line.date),
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </li>
    {/each}
  </ul>
{/snippet}

{#snippet ribbons(side: TraceSide)}
  <svg viewBox="0 0 100 {layout.height}" preserveAspectRatio="none" aria-hidden="true">
    {#each layout[side] as end, index (index)}
      <path d={end.path} style:fill={colourOf(end)} />
    {/each}
  </svg>
{/snippet}

<Panel title={text.diagram}>
  <div class="diagram" style:grid-template-rows="{layout.height}px">
    {@render labels('sources')}
    {@render ribbons('sources')}
    <p class="lot column" style:height="{LOT_THICKNESS}px" style:border-color={wineColour(lot)}>
      <strong class="truncate">{lot.vessel}</strong>
      {#if lot.name}<span class="truncate" title={lot.name}>{lot.name}</span>{/if}
      <strong class="figures">{units.volume(trace.volume)}</strong>
    </p>
    {@render ribbons('destinations')}
    {@render labels('destinations')}
  </div>
</Panel>

<style>
  .diagram {
    display: grid;
    grid-template-columns: fit-content(28%) minmax(0, 1fr) 9rem minmax(0, 1fr) fit-content(28%);
    margin: var(--space-2) 0;
    font-size: var(--text-small);
    line-height: 1.3;
  }

  ul {
    display: grid;
    grid-template: 100% / minmax(0, auto);
    align-items: start;
    min-width: 0;
  }

  li {
    position: relative;
    grid-area: 1 / 1;
    padding: 0 var(--space-4);
    translate: 0 -50%;
  }

  li > *,
  .lot > * {
    max-width: 100%;
  }

  .bar {
    position: absolute;
    top: 50%;
    left: 0;
    width: 6px;
    translate: 0 -50%;
  }

  .sources li {
    align-items: end;
  }

  .sources .bar {
    right: 0;
    left: auto;
  }

  svg {
    width: 100%;
    height: 100%;
  }

  path {
    opacity: 0.42;
  }

  .lot {
    align-items: center;
    align-self: center;
    justify-content: center;
    padding: 0 var(--space-2);
    border: solid;
    border-width: 1px 6px;
    font-size: var(--text-body);
  }
</style>
