<!-- @component Gives a pre-blend a limit on a share or a ratio, of what its tanks hold. -->
<script lang="ts">
  import { TRAITS, type Trait } from '../../../domain/composition.ts';
  import {
    PROBLEM_LIMITS,
    SIDES,
    type BlendRule,
    type Preblend,
  } from '../../../domain/problem/schema.ts';
  import { levelIn, sourcesOf } from '../../../domain/problem/sources.ts';
  import { preview, ruleEdit } from '../../../domain/scenario/edit.ts';
  import { PERCENT } from '../../book/scales.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { rangeFaults } from '../../components/ranges.ts';
  import SelectField from '../../components/SelectField.svelte';
  import { plainScale } from '../../components/typed-number.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import { getAdjustmentWording } from '../steering/wording-context.ts';
  import { getWording } from '../wording-context.ts';

  const TERMS = ['numerator', 'denominator'] as const;

  const { preblend, onclose }: { preblend: Preblend; onclose: () => void } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const words = $derived.by(getAdjustmentWording());
  const { language } = $derived(locale);
  const text = $derived({ ...locale.texts.profile, ...locale.texts.preblends });

  const { problem } = workbench.planning;
  const bases = $derived(sourcesOf(problem, preblend).map(({ base }) => base));
  const analytes = $derived(
    problem.analytes
      .filter(({ id }) => bases.some((base) => levelIn(base, id) !== undefined))
      .map(({ id }) => ({ value: id, label: wording.analyte(id) })),
  );

  function choicesOf(trait: Trait): { value: unknown; label: string }[] {
    const held = bases.flatMap(({ composition }) =>
      composition.flatMap((part) => part[trait] ?? []),
    );
    const choices = [...new Set(held)].map((value) => ({ value, label: String(value) }));
    choices.sort((a, b) => a.label.localeCompare(b.label, language));
    return [{ value: null, label: text.anyTrait }, ...choices];
  }

  let isRatio = $state(false);
  const traits = $state<Record<string, unknown>>({ variety: null, vintage: null, origin: null });
  const terms = $state({ numerator: '', denominator: '' });
  let limits = $state<Record<(typeof SIDES)[number], number | null>>({ min: null, max: null });

  const filled = (fields: object): [string, unknown][] =>
    Object.entries(fields).filter(([, value]) => value !== null);

  const edit = $derived.by(() => {
    const rule: BlendRule = Object.fromEntries(
      filled({ ...(isRatio ? terms : traits), ...limits }),
    );
    const next = { kind: 'preblendRule', name: preblend.id, rule } as const;
    return ruleEdit(workbench.adjusted, workbench.steering.adjustments, next);
  });

  const faults = $derived.by((): Partial<Record<string, string>> => {
    if (isRatio) {
      const blank = TERMS.find((term) => terms[term] === '');
      if (blank) return { [blank]: text.chooseAnalyte };
      if (terms.numerator === terms.denominator) return { denominator: text.sameAnalyte };
    } else if (filled(traits).length === 0) return { variety: text.noTrait };
    if (filled(limits).length === 0) return { min: text.noBound };
    const crossed = rangeFaults(limits, language);
    if (crossed.min) return crossed;
    const supposed = preview(workbench.adjusted, edit);
    const side = limits.min === null ? 'max' : 'min';
    return 'code' in supposed ? { [side]: words.objection(supposed) } : {};
  });

  /** A percentage would make no sense as a ratio. */
  function chooseKind(ratio: boolean): void {
    isRatio = ratio;
    limits = { min: null, max: null };
  }
</script>

<FormDialog title={text.ruleFor(preblend.id)} onsubmit={() => void workbench.edit(edit)} {onclose}>
  <SelectField
    label={text.ruleOn}
    options={[
      { value: false, label: text.ruleKinds.share },
      ...(analytes.length > 1 ? [{ value: true, label: text.ruleKinds.ratio }] : []),
    ]}
    bind:value={() => isRatio, chooseKind}
  />
  {#if isRatio}
    <div class="fields">
      {#each TERMS as term (term)}
        <SelectField
          label={text.terms[term]}
          options={[{ value: '', label: '' }, ...analytes]}
          problem={faults[term]}
          bind:value={terms[term]}
        />
      {/each}
    </div>
  {:else}
    <div class="fields">
      {#each TRAITS as trait (trait)}
        <SelectField
          label={locale.texts.common[trait]}
          options={choicesOf(trait)}
          problem={faults[trait]}
          bind:value={traits[trait]}
        />
      {/each}
    </div>
  {/if}
  {#key isRatio}
    <div class="fields">
      {#each SIDES as side (side)}
        <NumberField
          label={text.parts[side]}
          optional
          scale={isRatio ? plainScale() : PERCENT}
          min={0}
          max={isRatio ? PROBLEM_LIMITS.magnitude : 1}
          problem={faults[side]}
          bind:value={limits[side]}
        />
      {/each}
    </div>
  {/key}
</FormDialog>
