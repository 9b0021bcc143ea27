<!--
  @component `value` changes only when the user types something acceptable, so a value that is
  merely shown is never rounded. It becomes `null` only if the field is optional.
-->
<script lang="ts" generics="Kept extends number = ShownNumber">
  import { BOOK_LIMITS } from '../../domain/book/fields.ts';
  import { writeNumber } from '../../domain/import/cells/number.ts';
  import { locale } from '../locale.svelte.ts';
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';
  import { fitFigure } from './fit-figure.ts';
  import { plainScale, readTyped, type ShownNumber, type UnitScale } from './typed-number.ts';

  interface Props extends FieldProps {
    value: NoInfer<Kept> | null;
    unit?: string;
    /** In place of `unit`, when `value`, `min` and `max` are in another unit than the user's. */
    scale?: UnitScale<Kept>;
    min?: NoInfer<Kept>;
    max?: NoInfer<Kept>;
    whole?: boolean;
  }

  let {
    value = $bindable(),
    unit,
    scale = plainScale(unit),
    min = -BOOK_LIMITS.magnitude as Kept,
    max = BOOK_LIMITS.magnitude as Kept,
    whole = false,
    problem,
    ...field
  }: Props = $props();
  const words = $derived(locale.texts.components);
  const rules = $derived({ scale, min, max, whole });

  /** The user's own spelling. It holds until the value or the unit is changed from outside. */
  let typed = $state.raw<{ text: string; value: number | null; unit: string }>();

  const write = (shown: number): string => writeNumber(shown, locale.format.decimalMark);
  const bound = (kept: Kept): string =>
    `${locale.format.number(scale.toShown(kept))} ${scale.unit}`.trim();

  const text = $derived.by(() => {
    if (typed && typed.value === value && typed.unit === scale.unit) return typed.text;
    return value === null ? '' : write(scale.toShown(value));
  });
  const reading = $derived(readTyped(text, rules));

  const fault = $derived.by(() => {
    switch (reading.kind) {
      case 'number':
      case 'blank':
        return problem;
      case 'tooLow':
        return words.tooLow(bound(min));
      case 'tooHigh':
        return words.tooHigh(bound(max));
      case 'otherUnit':
        return scale.unit ? words.otherUnit(scale.unit) : words.notNumber;
      default:
        return words[reading.kind];
    }
  });

  function take(text: string): void {
    const read = readTyped(text, rules);
    if (read.kind === 'number') value = read.value;
    else if (read.kind === 'blank' && field.optional) value = null;
    typed = { text, value, unit: scale.unit };
  }

  function showAsUnderstood(): void {
    if (reading.kind === 'number') typed = undefined;
  }

  function settle(shown: number, button: HTMLElement): void {
    button.closest('.field')?.querySelector('input')?.focus();
    take(write(shown));
  }
</script>

<Field
  {...field}
  {text}
  ontext={take}
  onblur={showAsUnderstood}
  problem={fault}
  unit={scale.unit}
  inputmode="decimal"
  {@attach fitFigure(text)}
>
  {#snippet remedies()}
    {#each reading.kind === 'ambiguous' ? reading.readings : [] as shown (shown)}
      <button type="button" onclick={(event) => settle(shown, event.currentTarget)}>
        {write(shown)}
      </button>
    {/each}
  {/snippet}
</Field>

<style>
  button {
    margin-right: var(--space-1);
    padding: 0 var(--space-2);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    color: var(--ink);
  }
</style>
