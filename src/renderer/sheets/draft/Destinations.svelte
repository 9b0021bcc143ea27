<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { DraftBlend, SheetDraft } from '../../../domain/cellar-work/issuing/draft.ts';
  import type { Destination } from '../../../domain/cellar-work/sheet/planning.ts';
  import { units } from '../../book/units.ts';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import Panel from '../../components/Panel.svelte';
  import { locale } from '../../locale.svelte.ts';
  import type { Drafting } from './drafting.svelte.ts';
  import VesselChoice from './VesselChoice.svelte';

  const { drafting, draft }: { drafting: Drafting; draft: SheetDraft } = $props();
  const text = $derived(locale.texts.sheetDraft);

  /** A wine that is left off keeps its place. */
  let names: string[] = [];
  const rows = $derived.by(() => {
    names = [...new Set([...names, ...draft.blends.map(({ destination }) => destination.blend)])];
    return names.map((name) => ({
      name,
      isOn: !drafting.leftOff.includes(name),
      blend: draft.blends.find(({ destination }) => destination.blend === name),
    }));
  });
  const winesOn = $derived(rows.filter(({ isOn, blend }) => isOn && !blend?.isPreblend).length);

  /** The blend for which a further vessel is being chosen. */
  let splitting = $state<string>();

  /** The draft has the last word, since a vessel that was chosen may have gone out of use. */
  function destinationOf({ destination }: DraftBlend): Destination {
    const chosen = drafting.chosen.find(({ blend }) => blend === destination.blend);
    return drafting.isBusy || drafting.failure ? (chosen ?? destination) : destination;
  }

  function choose(destination: Destination): void {
    splitting = undefined;
    drafting.choose(destination);
  }

  function figuresOf({ volume, planned, gap }: DraftBlend): string {
    const hasMoved = volume !== undefined && volume !== planned;
    return [
      units.volume(volume ?? planned),
      hasMoved && text.was(units.volume(planned)),
      gap !== undefined && text.offProfile(gap),
    ]
      .filter(Boolean)
      .join(' · ');
  }
</script>

<Panel title={text.destinations}>
  {#snippet aside()}
    {#if drafting.chosen.length > 0}
      <Button variant="quiet" onclick={() => (drafting.chosen = [])}>{text.propose}</Button>
    {/if}
  {/snippet}
  <ul>
    {#each rows.filter(({ isOn, blend }) => blend ?? !isOn) as { name, isOn, blend } (name)}
      <li class="panes gap-2 align-top">
        <div>
          {#if !blend?.isPreblend && rows.length > 1}
            <Checkbox
              label={text.onSheet(name)}
              hideLabel
              disabled={isOn && winesOn === 1}
              bind:checked={() => isOn, (checked) => drafting.setLeftOff(name, !checked)}
            />
          {/if}
        </div>
        <div class="long-text">
          <strong>{blend?.isPreblend ? locale.texts.sheets.preblend(name) : name}</strong>
          <p class="hint figures">{blend && isOn ? figuresOf(blend) : text.leftOff}</p>
        </div>
        {#if blend && isOn}
          {@const destination = destinationOf(blend)}
          {@const count = destination.vesselIds.length}
          <div class="stack gap-1">
            {#each { length: splitting === name ? count + 1 : count || 1 }, position (position)}
              <VesselChoice {draft} {blend} {destination} {position} onchoose={choose} />
            {/each}
          </div>
          {#if !blend.isPreblend && count > 0}
            <Button variant="quiet" icon={Plus} onclick={() => (splitting = name)}>
              {text.split}
            </Button>
          {/if}
        {/if}
      </li>
    {/each}
  </ul>
</Panel>

<style>
  li {
    grid-template-columns: 1.5rem minmax(0, 1fr) minmax(0, 38rem) 11.5rem;
    padding: var(--space-2) 0;
    border-top: var(--border);
  }
</style>
