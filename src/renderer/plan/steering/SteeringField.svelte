<!--
  @component A number that is handed over on Enter or on leaving it, never half typed. What cannot
  be taken stays in the field with its reason, and Escape brings back the value in force.
-->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { tick } from 'svelte';
  import type { Objection } from '../../../domain/scenario/adjustment.ts';
  import type { AllowedValues } from '../../../domain/scenario/allowed-values.ts';
  import NumberField from '../../components/NumberField.svelte';
  import type { UnitScale } from '../../components/typed-number.ts';
  import { moveInColumn } from './column-keys.ts';
  import { getAdjustmentWording } from './wording-context.ts';
  import './refusal.css';

  interface Props {
    label: string;
    /** For a table, whose headings give the label and the unit. */
    cell?: boolean;
    value: number | null;
    quantity: AllowedValues;
    scale: UnitScale;
    disabled?: boolean;
    title?: string;
    /** The value is past what was asked. */
    departs?: boolean;
    onset: (value: number | null) => Objection | undefined;
    /** Marks the value as adjusted, with a button that takes that back. */
    reset?: { label: string; onreset: () => Objection | undefined };
  }

  const { label, cell, value, quantity, scale, disabled, title, departs, onset, reset }: Props =
    $props();
  const words = $derived.by(getAdjustmentWording());

  let frame = $state<HTMLElement>();
  /** Grows to make the field forget what was typed in it. */
  let generation = $state(0);
  const inForce = $derived(value);
  /** All of it starts afresh when the value in force changes. */
  let entry = $derived<{ value: number | null; isTyped?: boolean; objection?: Objection }>({
    value: inForce,
  });

  const input = (): HTMLInputElement | undefined => frame?.querySelector('input') ?? undefined;

  async function show(objection: Objection | undefined): Promise<void> {
    entry = objection ? { ...entry, objection } : { value: inForce };
    await tick();
    input()?.checkValidity();
  }

  function handOver(): void {
    if (!entry.isTyped || !input()?.checkValidity()) return;
    void show(entry.value === inForce ? undefined : onset(entry.value));
  }

  /** A click that settles an ambiguous number needs no Enter after it. */
  async function takeRemedy({ target }: MouseEvent): Promise<void> {
    if (!(target instanceof HTMLButtonElement)) return;
    await tick();
    handOver();
  }

  async function revert(): Promise<void> {
    entry = { value: inForce };
    input()?.blur();
    generation++;
    await tick();
    input()?.focus();
  }

  function takeBack(): void {
    input()?.focus();
    void show(reset?.onreset());
  }

  function press(event: KeyboardEvent): void {
    const field = input();
    if (event.target !== field) return;
    if (event.key === 'Enter') handOver();
    else if (event.key === 'Escape' && (entry.isTyped || !field.validity.valid)) void revert();
    else if (event.key === 'ArrowUp' && cell) moveInColumn(field, 'up');
    else if (event.key === 'ArrowDown' && cell) moveInColumn(field, 'down');
    else return;
    event.preventDefault();
  }

  function leave({ relatedTarget }: FocusEvent): void {
    if (relatedTarget instanceof Node && frame?.contains(relatedTarget)) return;
    if (entry.isTyped) handOver();
    else if (entry.objection) entry = { value: inForce };
  }
</script>

<div
  role="presentation"
  class={['steering-field', { cell, adjusted: reset, departs }]}
  {title}
  data-settled={entry.isTyped ? undefined : ''}
  bind:this={frame}
  oninput={() => (entry = { value: entry.value, isTyped: true })}
  onkeydown={press}
  onfocusout={leave}
  onclick={takeRemedy}
>
  {#key generation}
    <NumberField
      {label}
      hideLabel={cell}
      {scale}
      {disabled}
      min={Math.min(quantity.min, 0)}
      max={quantity.max}
      whole={quantity.dimension === 'count'}
      optional={quantity.optional}
      placeholder="–"
      problem={entry.objection && words.objection(entry.objection)}
      bind:value={() => entry.value, (typed) => (entry = { value: typed, isTyped: true })}
    />
  {/key}
  {#if reset && !disabled}
    <button type="button" aria-label={reset.label} title={reset.label} onclick={takeBack}>
      <RotateCcw size={11} strokeWidth={2.5} />
    </button>
  {/if}
</div>

<style>
  .steering-field {
    position: relative;
  }

  .cell {
    --control-height: 1.4rem;
  }

  :global(td):has(.cell) {
    padding: 0 2px;
  }

  .cell :global(.box:not(:hover, :has([aria-invalid='true']))) {
    border-color: transparent;
    background: var(--paper);
  }

  .steering-field.cell :global(.box > input) {
    padding-inline: var(--space-1) 0.375rem;
  }

  .cell :global(.box > span) {
    display: var(--cell-unit, none);
    padding-right: var(--space-1);
    font-size: var(--text-small);
  }

  .steering-field.adjusted :global(.field .box) {
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: var(--weight-bold);
  }

  .departs {
    --accent: var(--caution);
    --accent-wash: var(--caution-wash);
  }

  .steering-field.adjusted :global(.box > input) {
    padding-left: 1.125rem;
  }

  button {
    position: absolute;
    bottom: 0;
    left: 0;
    display: grid;
    place-items: center;
    width: 1.25rem;
    height: var(--control-height);
    border-radius: var(--radius);
    outline-offset: -2px;
    color: var(--accent);
  }

  button:hover {
    background: color-mix(in srgb, var(--accent) 14%, transparent);
  }
</style>
