<!-- @component A field that is typed in. Its owner makes sense of the text. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { locale } from '../locale.svelte.ts';
  import type { FieldProps } from './field.ts';
  import FieldFrame from './FieldFrame.svelte';

  interface Props extends FieldProps, Omit<HTMLInputAttributes, keyof FieldProps> {
    text: string;
    ontext: (text: string, input: HTMLInputElement) => void;
    unit?: string;
    remedies?: Snippet;
  }

  const {
    label,
    hideLabel,
    hint,
    optional,
    problem,
    text,
    ontext,
    unit,
    remedies,
    ...input
  }: Props = $props();

  const blank = $derived(text.trim() === '');
  const missing = $derived(blank && !optional ? locale.texts.components.required : '');

  function handOver({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    ontext(currentTarget.value, currentTarget);
  }
</script>

<FieldFrame {label} {hideLabel} {hint} {blank} {unit} {remedies} problem={problem || missing}>
  {#snippet children(control)}
    <input
      value={text}
      autocomplete="off"
      aria-required={!optional}
      oninput={handOver}
      {...control}
      {...input}
    />
  {/snippet}
</FieldFrame>

<style>
  input[inputmode='decimal'] {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
</style>
