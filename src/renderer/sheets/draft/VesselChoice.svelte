<!-- @component One vessel of a blend's destination. Past the last `position`, it adds one. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type {
    DraftBlend,
    OfferedVessel,
    SheetDraft,
  } from '../../../domain/cellar-work/issuing/draft.ts';
  import type { Destination } from '../../../domain/cellar-work/sheet/planning.ts';
  import { units } from '../../book/units.ts';
  import Button from '../../components/Button.svelte';
  import Meter from '../../components/Meter.svelte';
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    draft: SheetDraft;
    blend: DraftBlend;
    destination: Destination;
    position: number;
    onchoose: (destination: Destination) => void;
  }

  const GROUPS = ['empty', 'emptied', 'inPlace', 'occupied'] as const;
  type Group = (typeof GROUPS)[number];

  const { draft, blend, destination, position, onchoose }: Props = $props();
  const text = $derived(locale.texts.sheetDraft);
  const { vesselIds, inPlaceId } = $derived(destination);
  const id = $derived(vesselIds[position]);
  const stage = $derived(
    draft.stages.find((one) => one.blend === destination.blend && one.vessel.id === id),
  );

  const valueOf = (vesselId: number, isInPlace: boolean): string =>
    `${vesselId}${isInPlace ? ' in place' : ''}`;

  function isOffered({ vessel, state, isBase }: OfferedVessel, group: Group): boolean {
    if (vessel.id !== id && vesselIds.includes(vessel.id)) return false;
    if (group === 'inPlace') return blend.homeIds.includes(vessel.id);
    return state === group && (state !== 'occupied' || isBase || vessel.id === id);
  }

  function describe({ vessel, volume, lot }: OfferedVessel, group: Group): string {
    const parts = [vessel.code, units.volume(vessel.capacity)];
    const mode = text.modes[group === 'inPlace' ? group : 'emptied'];
    if (group !== 'empty') parts.push(`${mode} (${text.holding(units.volume(volume), lot)})`);
    return parts.join(' · ');
  }

  function choose(value: string | null): void {
    const chosen = value === null ? [] : [Number.parseInt(value)];
    const isInPlace = value === valueOf(chosen[0] ?? 0, true);
    onchoose({
      blend: destination.blend,
      vesselIds: vesselIds.toSpliced(position, 1, ...chosen),
      inPlaceId: isInPlace ? (chosen[0] ?? null) : inPlaceId === id ? null : inPlaceId,
    });
  }

  function focusIfAdded(select: HTMLElement): void {
    if (position > 0 && position === vesselIds.length) select.focus();
  }
</script>

<div class="choice panes gap-2">
  <select
    aria-label={text.vesselOf(destination.blend, position + 1)}
    bind:value={() => (id === undefined ? '' : valueOf(id, id === inPlaceId)), choose}
    {@attach focusIfAdded}
  >
    {#if id === undefined}<option value="" disabled>{text.choose}</option>{/if}
    {#each GROUPS as group (group)}
      {@const offered = draft.vessels.filter((vessel) => isOffered(vessel, group))}
      {#if offered.length > 0}
        <optgroup label={text.groups[group]}>
          {#each offered as one (one.vessel.id)}
            <option value={valueOf(one.vessel.id, group === 'inPlace')}>
              {describe(one, group)}
            </option>
          {/each}
        </optgroup>
      {/if}
    {/each}
  </select>
  <span class="hint figures row nowrap">
    {#if stage}
      <Meter fraction={stage.volume / stage.vessel.capacity} />
      {text.full(stage.volume / stage.vessel.capacity)}
    {/if}
  </span>
  {#if id !== undefined && vesselIds.length > 1}
    {@const code = draft.vessels.find(({ vessel }) => vessel.id === id)?.vessel.code ?? ''}
    <Button variant="quiet" icon={X} label={text.remove(code)} onclick={() => choose(null)} />
  {/if}
</div>

<style>
  .choice {
    grid-template-columns: minmax(0, 1fr) 11rem var(--control-height);
    align-items: center;
  }
</style>
