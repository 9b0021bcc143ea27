<!--
  @component The frame of a typed field. While it has a problem, the form around it cannot be
  submitted. The problem is shown once the user has left the field or tried to submit.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { componentTexts } from '../messages/components.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import type { FieldProps } from './field.ts';

  interface Props extends FieldProps, Omit<HTMLInputAttributes, keyof FieldProps> {
    text: string;
    ontext: (text: string, input: HTMLInputElement) => void;
    onleave?: () => void;
    unit?: string;
    /** Buttons that settle the problem. */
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
    onleave,
    unit,
    remedies,
    ...attributes
  }: Props = $props();
  const id = $props.id();

  let revealed = $state(false);
  const isBlank = $derived(text.trim() === '');
  const missing = $derived(isBlank && !optional ? componentTexts(locale.language).required : '');
  const fault = $derived(problem || missing);
  const shownFault = $derived(revealed ? fault : '');

  function type({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    ontext(input.value, input);
    if (!fault) revealed = false;
  }

  function leave(): void {
    if (!isBlank) revealed = true;
    onleave?.();
  }

  /** In place of the browser's bubble, which speaks the browser's language and then vanishes. */
  function refuse(event: Event & { currentTarget: HTMLInputElement }): void {
    event.preventDefault();
    revealed = true;
    const input = event.currentTarget;
    if (input.form?.querySelector('input:invalid') === input) input.focus();
  }
</script>

<div class="field">
  <label for={id} class:visually-hidden={hideLabel}>{label}</label>
  <div class="box">
    <input
      {id}
      value={text}
      autocomplete="off"
      aria-required={!optional}
      aria-invalid={shownFault !== ''}
      aria-describedby="{id}-unit {id}-note"
      oninput={type}
      onblur={leave}
      oninvalid={refuse}
      {...attributes}
      {@attach (input) => input.setCustomValidity(fault)}
    />
    {#if unit}<span id="{id}-unit" class="soft">{unit}</span>{/if}
  </div>
  {#if shownFault}
    <p id="{id}-note" class="hint fault" role="alert">{shownFault} {@render remedies?.()}</p>
  {:else if hint}
    <p id="{id}-note" class="hint">{hint}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-1);
    text-align: left;
    white-space: normal;
  }

  label {
    font-weight: var(--weight-medium);
  }

  .box {
    display: flex;
    align-items: center;
    height: var(--control-height);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }

  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }

  .box:has([aria-invalid='true']) {
    border-color: var(--danger);
    outline-color: var(--danger);
  }

  .box:has(:disabled) {
    background: var(--surface-sunken);
    color: var(--ink-soft);
  }

  input {
    width: 100%;
    min-width: 0;
    height: 100%;
    padding: 0 var(--space-2);
    border: 0;
    outline: none;
    background: none;
  }

  input[inputmode='decimal'] {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }

  span {
    padding-right: var(--space-2);
    white-space: nowrap;
  }

  .fault {
    color: var(--danger);
    overflow-wrap: anywhere;
  }
</style>
