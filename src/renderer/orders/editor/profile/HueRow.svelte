<!-- @component The limits on hue. While both are blank, the style's hold and show through. -->
<script lang="ts">
  import type { Profile } from '../../../../domain/book/orders/profile.ts';
  import type { Supply } from '../../../../domain/planning/supply.ts';
  import NumberField from '../../../components/NumberField.svelte';
  import { rangeFaults, type Range } from '../../../components/ranges.ts';
  import { locale } from '../../../locale.svelte.ts';
  import OfferCell from './OfferCell.svelte';

  interface Props {
    hue: Profile['hue'];
    inherited: Profile['hue'] | undefined;
    offer: Supply;
  }

  let { hue = $bindable(), inherited, offer }: Props = $props();
  const { profile: text, common } = $derived(locale.texts);

  const isSet = ({ min, max }: Range): boolean => (min ?? max) !== null;
  const write = (ratio: number): string => locale.format.measure(ratio);
  const asked = $derived(isSet(hue) ? hue : (inherited ?? hue));
  const faults = $derived(rangeFaults(hue, locale.language));
</script>

{#snippet limit(side: 'min' | 'max')}
  {@const shown = asked[side]}
  <td>
    <NumberField
      label={text.partOf(text.parts[side], common.hue)}
      hideLabel
      optional
      min={0}
      placeholder={shown === null ? undefined : write(shown)}
      problem={faults[side]}
      bind:value={hue[side]}
    />
  </td>
{/snippet}

<tr>
  <th scope="row">
    {common.hue}
    <span class="hint">{text.hueRatio}</span>
    {#if inherited && isSet(inherited)}
      <div class="hint">{isSet(hue) ? text.replacesStyle : text.fromStyle}</div>
    {/if}
  </th>
  <OfferCell span={offer.hue} lots={offer.lots} {asked} {write} />
  {@render limit('min')}
  <td></td>
  {@render limit('max')}
  <td colspan="2"></td>
</tr>

<style>
  .hint {
    font-weight: normal;
    line-height: 1.25;
  }
</style>
