<script lang="ts">
  import { units } from '../../book/units.ts';
  import { locale } from '../../locale.svelte.ts';
  import { hashOf } from '../../navigation/route.ts';
  import { vesselRoute } from '../../navigation/routes.ts';
  import { contentOf, type HoldingSummary } from '../holdings.ts';
  import VesselDrawing from './VesselDrawing.svelte';

  interface Props {
    holding: HoldingSummary;
    size: number;
    compact: boolean;
    isTabStop: boolean;
    onkeydown: (event: KeyboardEvent) => void;
    onfocus: () => void;
  }

  const { holding, size, compact, isTabStop, ...listeners }: Props = $props();
  const text = $derived(locale.texts.cellar);
  const { vessel, volume, lot } = $derived(holding);

  const content = $derived(contentOf(holding));
  const fullness = $derived(volume / vessel.capacity);
  const grapes = $derived(lot?.varieties.flatMap(({ value }) => value ?? []).join(', '));
  const capacity = $derived(units.volume(vessel.capacity));
  const lotName = $derived(lot && (lot.name ?? (grapes || text.unnamedLot)));
  const showsGrapes = $derived(lot?.name && !compact);
  const filling = $derived(lot ? text.outOf(units.volume(volume), capacity) : capacity);
  /** In the order shown, so that speech control can name it. */
  const inWords = $derived(
    [vessel.code, text.contents[content], lotName, showsGrapes && grapes, filling]
      .filter(Boolean)
      .join(', '),
  );
</script>

<a
  class="strip card"
  href={hashOf(vesselRoute(vessel.id))}
  class:compact
  class:vacant={!lot}
  tabindex={isTabStop ? 0 : -1}
  aria-label={inWords}
  title={inWords}
  {...listeners}
>
  <VesselDrawing kind={vessel.kind} {content} {fullness} {size} />
  <span class="column grow">
    <span class="row align-baseline spread gap-1">
      <strong class="truncate">{vessel.code}</strong>
      <span class="hint truncate">{text.contents[content]}</span>
    </span>
    {#if lotName}<span class="truncate">{lotName}</span>{/if}
    {#if showsGrapes}<span class="hint truncate">{grapes}</span>{/if}
    <span class="volume figures">
      {#if lot}<span>{units.volume(volume)}</span>{/if}
      {#if !lot || !compact}
        <span class="hint regular">{lot ? text.of(capacity) : capacity}</span>
      {/if}
    </span>
  </span>
</a>

<style>
  a {
    --drawing-height: 5.25rem;
    height: 100%;
    padding: var(--space-2) var(--space-3) var(--space-2) var(--space-2);
    color: inherit;
    line-height: 1.3;
    text-decoration: none;
    scroll-margin: var(--space-2);
  }

  .vacant {
    border-color: var(--line-strong);
    border-style: dashed;
    background: none;
  }

  a:hover {
    border-color: var(--accent);
  }

  strong {
    flex: none;
    max-width: 70%;
    font-size: var(--text-large);
  }

  .volume {
    display: grid;
    margin-top: auto;
    font-weight: var(--weight-medium);
  }

  .compact {
    --drawing-height: 3rem;
    gap: var(--space-1);
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-1);
    border-radius: var(--radius);
    font-size: var(--text-small);
  }

  .compact strong {
    font-size: var(--text-body);
  }
</style>
