<!-- @component A figure that counts as it is typed. Empty, it shows in grey the one that stands in. -->
<script lang="ts">
  import NumberField from '../../../components/NumberField.svelte';
  import type { UnitScale } from '../../../components/typed-number.ts';
  import { locale } from '../../../locale.svelte.ts';
  import { moveInColumn } from '../../steering/column-keys.ts';
  import '../../steering/refusal.css';

  interface Props {
    label: string;
    scale: UnitScale;
    max: number;
    value: number | null;
    otherwise: number;
    onvalue: (value: number | null) => void;
  }

  const { label, scale, max, value, otherwise, onvalue }: Props = $props();
  const placeholder = $derived(
    otherwise > 0 ? locale.format.number(scale.toShown(otherwise), 2) : '',
  );

  function press(event: KeyboardEvent): void {
    const { key, target } = event;
    if (!(target instanceof HTMLInputElement)) return;
    if (key !== 'Enter' && key !== 'ArrowDown' && key !== 'ArrowUp') return;
    event.preventDefault();
    if (!target.checkValidity() && key === 'Enter') return;
    moveInColumn(target, key === 'ArrowUp' ? 'up' : 'down');
  }
</script>

<div role="presentation" class="steering-field" class:typed={value !== null} onkeydown={press}>
  <NumberField
    {label}
    hideLabel
    optional
    {scale}
    min={0}
    {max}
    {placeholder}
    bind:value={() => value, onvalue}
  />
</div>

<style>
  div {
    --control-height: 1.5rem;
    margin-block: -1px;
  }

  div :global(input::placeholder) {
    color: var(--ink-soft);
  }

  .typed :global(.field .box) {
    background: var(--accent-wash);
    color: var(--accent);
  }

  .typed :global(input) {
    font-weight: var(--weight-bold);
  }
</style>
