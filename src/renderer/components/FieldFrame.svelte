<!--
  @component The label, box and notes around a control. While it has a problem, the form around it
  cannot be submitted. The problem is shown once the user has left it or tried to submit.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { createAttachmentKey } from 'svelte/attachments';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { FieldProps } from './field.ts';

  type Control = HTMLInputElement | HTMLSelectElement;

  interface Props extends Pick<FieldProps, 'label' | 'hideLabel' | 'hint' | 'problem'> {
    /** Passing through a blank field is no mistake yet. */
    blank: boolean;
    unit?: string;
    /** Buttons that settle the problem. */
    remedies?: Snippet;
    /** Draws the control, with these attributes. */
    children: Snippet<[HTMLAttributes<Control>]>;
  }

  const { label, hideLabel, hint, problem = '', blank, unit, remedies, children }: Props = $props();
  const id = $props.id();
  const validity = createAttachmentKey();

  let revealed = $state(false);
  const shownProblem = $derived(revealed ? problem : '');

  $effect(() => {
    if (!problem) revealed = false;
  });

  const attributes: HTMLAttributes<Control> = $derived({
    id,
    'aria-invalid': shownProblem !== '',
    'aria-describedby': `${id}-unit ${id}-note`,
    onfocusout: () => (revealed ||= !blank && problem !== ''),
    oninvalid: refuse,
    [validity]: block,
  });

  function block(control: Control): void {
    control.setCustomValidity(problem);
  }

  /** In place of the browser's bubble, which speaks the browser's language and then vanishes. */
  function refuse(event: Event & { currentTarget: Control }): void {
    event.preventDefault();
    revealed = true;
    const control = event.currentTarget;
    if (control.form?.querySelector(':is(input, select):invalid') === control) control.focus();
  }
</script>

<div class="field stack gap-1">
  <label class="medium" for={id} class:visually-hidden={hideLabel}>{label}</label>
  <div class="box">
    {@render children(attributes)}
    {#if unit}<span id="{id}-unit" class="soft">{unit}</span>{/if}
  </div>
  {#if shownProblem}
    <p id="{id}-note" class="hint fault long-text ink-danger" role="alert">
      {shownProblem}
      {@render remedies?.()}
    </p>
  {:else if hint}
    <p id="{id}-note" class="hint">{hint}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    text-align: left;
    white-space: normal;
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

  .box:has(:global([aria-invalid='true'])) {
    border-color: var(--danger);
    outline-color: var(--danger);
  }

  .box:has(:global(:disabled)) {
    background: var(--surface-sunken);
    color: var(--ink-soft);
  }

  .box > :global(:is(input, select)) {
    width: 100%;
    min-width: 0;
    height: 100%;
    border: 0;
    outline: none;
    background-color: transparent;
  }

  .box > :global(input) {
    padding: 0 var(--space-2);
  }

  /* A figure is made smaller instead. */
  .box > :global(input:not([inputmode='decimal'])) {
    text-overflow: ellipsis;
  }

  span {
    padding-right: var(--space-2);
    white-space: nowrap;
  }
</style>
