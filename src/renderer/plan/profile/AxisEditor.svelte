<!-- @component All that is asked of one analyte, by hand and by figure. -->
<script lang="ts">
  import { locale } from '../../locale.svelte.ts';
  import LimitField from '../steering/LimitField.svelte';
  import { getWording } from '../wording-context.ts';
  import AxisReach from './AxisReach.svelte';
  import FlatAxis from './FlatAxis.svelte';
  import { MARKS, type AxisReading } from './readings.ts';

  const { axis }: { axis: AxisReading } = $props();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.steering);
</script>

<div class="editor stack gap-1">
  <h3 class="long-text">
    {wording.analyte(axis.analyte)} <span class="hint regular">{axis.unit}</span>
  </h3>
  <FlatAxis {axis} />
  <div class="fields">
    {#each [...MARKS, 'weight'] as const as field (field)}
      <LimitField path="{axis.path}/{field}" label={text.fields[field]} />
    {/each}
  </div>
  <AxisReach path={axis.path} />
</div>

<style>
  .editor {
    width: 24rem;
  }

  /* The heading gives the unit. */
  .fields :global(.box > span) {
    display: none;
  }
</style>
