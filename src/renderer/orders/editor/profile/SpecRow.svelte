<!-- @component One analyte of a profile: in fields if it is the wine's own, in words if inherited. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import X from '@lucide/svelte/icons/x';
  import type { BookAnalyte } from '../../../../domain/book/analyses/analyte.ts';
  import {
    cannotBeNegative,
    possibleLevels,
  } from '../../../../domain/book/analyses/possible-levels.ts';
  import type { ProfileSpec } from '../../../../domain/book/orders/profile.ts';
  import { lookUp } from '../../../../domain/collections.ts';
  import type { Supply } from '../../../../domain/planning/supply.ts';
  import type { StoredLevel } from '../../../../domain/units.ts';
  import { levelScale } from '../../../book/scales.ts';
  import { units } from '../../../book/units.ts';
  import Button from '../../../components/Button.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import { rangeFaults } from '../../../components/ranges.ts';
  import { roundedScale } from '../../../components/typed-number.ts';
  import { locale } from '../../../locale.svelte.ts';
  import OfferCell from './OfferCell.svelte';

  interface Props {
    analyte: BookAnalyte;
    offer: Supply;
    own: ProfileSpec | undefined;
    inherited: ProfileSpec | undefined;
    /** The legal one. */
    ceiling?: StoredLevel;
    oninput: (change: Partial<ProfileSpec>) => void;
    onadd: () => void;
    onremove: () => void;
  }

  const LEVELS = ['min', 'desired', 'max'] as const;

  const { analyte, offer, own, inherited, ceiling, ...events }: Props = $props();
  const text = $derived(locale.texts.profile);
  const name = $derived(units.analyteName(analyte));
  const asked = $derived(own ?? inherited ?? { min: null, desired: null, max: null, weight: 1 });
  /** The unit stands once, beside the name, and a converted level is cut to fit its field. */
  const scale = $derived({ ...roundedScale(levelScale(analyte)), unit: '' });
  const write = (level: StoredLevel): string => units.level(analyte, level);

  function faultOf(part: (typeof LEVELS)[number]): string | undefined {
    const level = asked[part];
    if (level === null) return undefined;
    if (part === 'desired' && level <= 0) return text.desiredAboveZero;
    if (level !== 0 && !possibleLevels(analyte)(level)) return text.impossible;
    if (part === 'min' && ceiling !== undefined && level > ceiling)
      return text.aboveCeiling(write(ceiling));
    return rangeFaults(asked, locale.language)[part];
  }
</script>

<tr>
  <th scope="row">
    {name}
    <span class="hint regular nowrap">{units.analyteUnit(analyte)}</span>
    {#if inherited}<div class="hint regular">{own ? text.replacesStyle : text.fromStyle}</div>{/if}
  </th>
  <OfferCell span={lookUp(offer.levels, analyte.id)} lots={offer.lots} {asked} {write} />
  {#if own}
    {#each LEVELS as part (part)}
      <td>
        <NumberField
          label={text.partOf(text.parts[part], name)}
          hideLabel
          optional
          {scale}
          min={cannotBeNegative(analyte) ? 0 : undefined}
          problem={faultOf(part)}
          bind:value={() => asked[part], (level) => events.oninput({ [part]: level })}
        />
      </td>
    {/each}
    <td>
      <NumberField
        label={text.partOf(text.parts.weight, name)}
        hideLabel
        min={0}
        bind:value={
          () => asked.weight, (weight: number | null) => events.oninput({ weight: weight ?? 1 })
        }
      />
    </td>
    <td>
      <Button
        variant="quiet"
        icon={inherited ? Undo2 : X}
        label={inherited ? text.backToStyle(name) : text.remove(name)}
        onclick={events.onremove}
      />
    </td>
  {:else}
    {#each LEVELS as part (part)}
      {@const level = asked[part]}
      <td><div class="inherited figures">{level === null ? '–' : write(level)}</div></td>
    {/each}
    <td>
      <div class="inherited figures">
        {asked.desired === null ? '–' : locale.format.number(asked.weight)}
      </div>
    </td>
    <td>
      <Button variant="quiet" icon={Pencil} label={text.change(name)} onclick={events.onadd} />
    </td>
  {/if}
</tr>

<style>
  th,
  .hint {
    line-height: 1.25;
  }

  .inherited {
    padding-right: calc(var(--space-2) + 1px);
    text-align: right;
  }
</style>
