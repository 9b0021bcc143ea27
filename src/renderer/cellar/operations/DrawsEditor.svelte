<!-- @component The sources of a transfer. -->
<script lang="ts">
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import { minus, ONE_MILLILITRE, type Millilitres } from '../../../domain/units.ts';
  import VolumeField from '../../book/VolumeField.svelte';
  import Button from '../../components/Button.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { newDraw, type DrawForm } from './form.ts';
  import Lines from './Lines.svelte';
  import VesselField from './VesselField.svelte';
  import VolumeChange from './VolumeChange.svelte';

  interface Props {
    draws: DrawForm[];
    directory: Directory;
    /** By vessel id, just before the transfer. */
    volumes: Record<number, Millilitres> | undefined;
  }

  let { draws = $bindable(), directory, volumes }: Props = $props();
  const text = $derived(locale.texts.operations);
  const columns = $derived([
    { heading: text.from, width: 'minmax(0, 1fr)' },
    { heading: text.moved, width: '7.75rem' },
    { heading: '', width: 'auto' },
    { heading: text.loss, width: '5.5rem' },
    { heading: text.levelThen, width: '10rem' },
  ]);
</script>

<Lines
  label={text.from}
  {columns}
  bind:lines={draws}
  fewest={1}
  addLabel={text.addSource}
  newLine={() => newDraw(directory.settings.transferLoss)}
>
  {#snippet children(draw: DrawForm, index: number)}
    {@const source = directory.vessels.find(({ id }) => id === draw.vesselId)}
    {@const left = minus(source ? (volumes?.[source.id] ?? 0) : 0, draw.loss ?? 0)}
    {@const reachable = minus(left, source?.heel ?? 0)}
    <VesselField
      label={text.source(index + 1)}
      hideLabel
      {directory}
      taken={draws.slice(0, index).map(({ vesselId }) => vesselId)}
      bind:value={draw.vesselId}
    />
    <VolumeField
      label={text.ofLine(text.moved, index + 1)}
      hideLabel
      min={ONE_MILLILITRE}
      bind:value={draw.volume}
    />
    <Button disabled={reachable <= 0} onclick={() => (draw.volume = reachable)}>
      {text.toHeel}
    </Button>
    <VolumeField
      label={text.ofLine(text.loss, index + 1)}
      hideLabel
      optional
      bind:value={draw.loss}
    />
    <div>
      {#if source && volumes}
        {@const before = volumes[source.id] ?? 0}
        <VolumeChange
          {before}
          after={draw.volume ? minus(left, draw.volume) : before}
          capacity={source.capacity}
        />
      {/if}
    </div>
  {/snippet}
</Lines>
