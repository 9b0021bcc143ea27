<script lang="ts">
  import type { BookAnalyte } from '../../../domain/book/analyses/analyte.ts';
  import type { LabelRules } from '../../../domain/book/orders/label-rules.ts';
  import type { StoredLevel } from '../../../domain/units.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import { levelScale, PERCENT } from '../../book/scales.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import type { UnitScale } from '../../components/typed-number.ts';
  import { locale } from '../../locale.svelte.ts';
  import FieldGrid from '../FieldGrid.svelte';
  import SelfSavingForm from '../SelfSavingForm.svelte';

  interface Props {
    saved: LabelRules;
    analytes: readonly BookAnalyte[];
    onsave: (rules: LabelRules) => Promise<CallResult<unknown>>;
  }

  const SHARES = [
    'varietyShare',
    'varietiesShare',
    'originShare',
    'appellationShare',
    'vintageShare',
    'appellationVintageShare',
  ] as const;
  const SWITCHES = [
    'varietyNeedsOrigin',
    'varietyFromOrigin',
    'varietiesInOrder',
    'varietiesAboveOthers',
    'restFromCountry',
    'roseFromRedAndWhite',
  ] as const;
  /** Each with the analyte whose unit it is in. */
  const LEVELS = {
    alcohol: [
      ['alcoholMargin', 'alcohol'],
      ['alcoholClassLimit', 'alcohol'],
      ['alcoholMarginAboveLimit', 'alcohol'],
      ['lowerTaxLimit', 'alcohol'],
      ['upperTaxLimit', 'alcohol'],
    ],
    ceilings: [
      ['redSo2', 'total-so2'],
      ['otherSo2', 'total-so2'],
      ['sweetFrom', 'sugar'],
      ['sweetSo2Allowance', 'total-so2'],
      ['redVolatileAcidity', 'volatile-acidity'],
      ['otherVolatileAcidity', 'volatile-acidity'],
    ],
  } as const;

  const { saved, analytes, onsave }: Props = $props();
  const text = $derived(locale.texts.labelRules);

  function scaleOf(analyteId: string): UnitScale<StoredLevel> | undefined {
    const analyte = analytes.find(({ id }) => id === analyteId);
    return analyte && levelScale(analyte);
  }
</script>

<SelfSavingForm {saved} {onsave}>
  {#snippet children(draft: LabelRules)}
    <FieldGrid title={text.shares}>
      {#each SHARES as rule (rule)}
        <NumberField
          label={text.rules[rule]}
          scale={PERCENT}
          min={0}
          max={1}
          bind:value={draft[rule]}
        />
      {/each}
      <NumberField
        label={text.rules.countryShare}
        scale={PERCENT}
        min={0}
        max={1}
        optional
        placeholder={text.asIndication}
        bind:value={draft.countryShare}
      />
      <div class="switches">
        {#each SWITCHES as rule (rule)}
          <Checkbox label={text.rules[rule]} bind:checked={draft[rule]} />
        {/each}
      </div>
    </FieldGrid>
    {#each ['alcohol', 'ceilings'] as const as group (group)}
      <FieldGrid title={text[group]}>
        {#each LEVELS[group] as [rule, analyteId] (rule)}
          <NumberField
            label={text.rules[rule]}
            scale={scaleOf(analyteId)}
            min={0}
            optional={rule !== 'sweetSo2Allowance'}
            placeholder={text.noRule}
            bind:value={draft[rule]}
          />
        {/each}
      </FieldGrid>
    {/each}
  {/snippet}
</SelfSavingForm>

<style>
  .switches {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: repeat(auto-fill, minmax(min(26rem, 100%), 1fr));
  }
</style>
