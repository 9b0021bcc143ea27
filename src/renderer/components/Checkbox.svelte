<script lang="ts">
  import type { FieldProps } from './field.ts';

  interface Props extends Pick<FieldProps, 'label' | 'hideLabel' | 'hint' | 'disabled'> {
    checked: boolean;
    /** Its form cannot be saved until it is ticked. */
    required?: boolean;
  }

  let { label, hideLabel, hint, disabled, required, checked = $bindable() }: Props = $props();
  const id = $props.id();
</script>

<div>
  <input
    {id}
    type="checkbox"
    {disabled}
    {required}
    aria-describedby={hint && `${id}-hint`}
    bind:checked
  />
  <label for={id} class:visually-hidden={hideLabel} class:soft={disabled}>{label}</label>
  {#if hint}<p id="{id}-hint" class="hint">{hint}</p>{/if}
</div>

<style>
  div {
    position: relative;
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    column-gap: var(--space-2);
  }

  input {
    width: 1rem;
    height: 1rem;
    margin: 0;
  }

  p {
    grid-column: 2;
  }
</style>
