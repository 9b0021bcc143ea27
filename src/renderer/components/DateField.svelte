<!-- @component `value` is `YYYY-MM-DD`. It becomes `null` only if the field is optional. -->
<script lang="ts">
  import { componentTexts } from '../messages/components.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';

  const [FIRST_DAY, LAST_DAY] = ['1950-01-01', '2099-12-31'];

  let { value = $bindable(), problem, ...field }: FieldProps & { value: string | null } = $props();

  /** What the input holds while that is no acceptable day. */
  let unfinished = $state.raw<{ text: string; value: string | null }>();
  const pending = $derived(unfinished?.value === value ? unfinished : undefined);

  function take(text: string, input: HTMLInputElement): void {
    const cleared = text === '' && !input.validity.badInput && field.optional;
    const accepted = cleared || (text >= FIRST_DAY && text <= LAST_DAY);
    if (accepted) value = text || null;
    unfinished = accepted ? undefined : { text, value };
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
  max={LAST_DAY}
  text={pending?.text ?? value ?? ''}
  ontext={take}
  onkeyup={lookAgain}
  problem={pending ? componentTexts(locale.language).notDate : problem}
/>
