<!-- @component `value` is `YYYY-MM-DD`. It becomes `null` only if the field is optional. -->
<script lang="ts">
  import { locale } from '../locale.svelte.ts';
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';

  const [FIRST_DAY, LAST_DAY] = ['1950-01-01', '2099-12-31'];

  interface Props extends FieldProps {
    value: string | null;
    /** The last day that can be chosen, and what to say of a later one. */
    latest?: { readonly day: string; readonly problem: string };
  }

  let { value = $bindable(), problem, latest, ...field }: Props = $props();
  const lastDay = $derived(latest?.day ?? LAST_DAY);

  /** What the input holds while that is no acceptable day. */
  let unfinished = $state.raw<{ text: string; value: string | null }>();
  const pending = $derived(unfinished?.value === value ? unfinished : undefined);

  function take(text: string, input: HTMLInputElement): void {
    const cleared = text === '' && !input.validity.badInput && field.optional;
    const accepted = cleared || (text >= FIRST_DAY && text <= lastDay);
    if (accepted) value = text || null;
    unfinished = accepted ? undefined : { text, value };
  }

  function faultOf(text: string): string {
    return latest && text > latest.day ? latest.problem : locale.texts.components.notDate;
  }

  /** A day that is only partly typed raises no input event. */
  function lookAgain({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    take(currentTarget.value, currentTarget);
  }
</script>

<!-- The input follows the computer's order of day and month, so the hint spells the day out. -->
<Field
  hint={value && !pending && !field.hideLabel ? locale.format.date(value) : undefined}
  {...field}
  type="date"
  min={FIRST_DAY}
  max={lastDay}
  text={pending?.text ?? value ?? ''}
  ontext={take}
  onkeyup={lookAgain}
  problem={pending ? faultOf(pending.text) : problem}
/>
