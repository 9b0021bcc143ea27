<!-- @component Pins, forces, excludes or limits one tank in one wine. -->
<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Pin from '@lucide/svelte/icons/pin';
  import Plus from '@lucide/svelte/icons/plus';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { SourceRule } from '../../../domain/problem/schema.ts';
  import { allowedAt } from '../../../domain/scenario/allowed-values.ts';
  import {
    isExcluded,
    pinnedVolume,
    SOURCE_FIELDS,
    SourceEdits,
  } from '../../../domain/scenario/source-edits.ts';
  import type { Litres } from '../../../domain/units.ts';
  import Button from '../../components/Button.svelte';
  import Popover from '../../components/Popover.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import LimitField from './LimitField.svelte';
  import Refusable from './Refusable.svelte';
  import type { Report } from './refusal.ts';
  import SteeringField from './SteeringField.svelte';
  import { getAdjustmentWording } from './wording-context.ts';

  interface Props {
    tank: string;
    /** The JSON Pointer of `rule`. */
    path: string;
    rule: SourceRule;
    /** What the plan on screen takes. */
    volume: Litres;
    disabled: boolean;
  }

  const { tank, path, rule, volume, disabled }: Props = $props();
  const workbench = getWorkbench();
  const words = $derived.by(getAdjustmentWording());
  const text = $derived(locale.texts.steering);
  const edits = $derived(new SourceEdits(workbench.adjusted, path));
  const pinned = $derived(pinnedVolume(rule));
  const excluded = $derived(isExcluded(rule));

  /** One button, so that it keeps the focus when the tank comes into the recipe. */
  const hold = $derived.by(() => {
    if (pinned) return { icon: Pin, label: text.pin(tank), edit: () => edits.unpin() };
    if (volume > 0) return { icon: Pin, label: text.pin(tank), edit: () => edits.pin(volume) };
    return { icon: Plus, label: text.force(tank), edit: () => edits.force(rule) };
  });
</script>

<span class="buttons">
  <Refusable>
    {#snippet children(report: Report)}
      <Button
        variant="quiet"
        icon={hold.icon}
        label={hold.label}
        aria-pressed={!disabled && pinned !== undefined}
        {disabled}
        onclick={() => report(workbench.edit(hold.edit()))}
      />
      <Button
        variant="quiet"
        icon={Ban}
        label={text.exclude(tank)}
        aria-pressed={!disabled && excluded}
        {disabled}
        onclick={() => report(workbench.edit(excluded ? edits.admit(rule) : edits.exclude()))}
      />
    {/snippet}
  </Refusable>
  <Popover label={text.moreRules(tank)}>
    {#snippet opener(attributes)}
      <Button
        variant="quiet"
        icon={SlidersHorizontal}
        label={text.moreRules(tank)}
        {disabled}
        {...attributes}
      />
    {/snippet}
    {@const { place } = workbench.settingAt(edits.pathOf('maxVolume'))}
    <div class="limits">
      <h3>{text.moreRules(tank)}</h3>
      <div class="exactly">
        <SteeringField
          label={text.exactly}
          value={pinned ?? null}
          quantity={allowedAt(place)}
          scale={words.scale(place)}
          onset={(litres: Litres | null) =>
            workbench.edit(litres === null ? edits.unpin() : edits.pin(litres))}
        />
      </div>
      {#each SOURCE_FIELDS as field (field)}
        <LimitField path={edits.pathOf(field)} label={text.sourceFields[field]} />
      {/each}
    </div>
  </Popover>
</span>

<style>
  .buttons {
    --control-height: 1.5rem;
    display: inline-flex;
    margin-block: -0.3rem;
    vertical-align: middle;
  }

  .limits {
    --control-height: 2rem;
    display: grid;
    grid-template-columns: repeat(2, 8.5rem);
    gap: var(--space-2) var(--space-3);
  }

  h3,
  .exactly {
    grid-column: 1 / -1;
    overflow-wrap: anywhere;
  }
</style>
