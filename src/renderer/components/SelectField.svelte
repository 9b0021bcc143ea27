<script lang="ts" generics="Value">
  import type { FieldProps } from './field.ts';

  interface Props extends Pick<FieldProps, 'label' | 'hideLabel' | 'hint' | 'disabled'> {
    options: readonly { value: Value; label: string }[];
    value: Value;
  }

  let { label, hideLabel, hint, disabled, options, value = $bindable() }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id} class:visually-hidden={hideLabel}>{label}</label>
  <select {id} {disabled} aria-describedby={hint && `${id}-hint`} bind:value>
    {#each options as option (option.value)}
      <option value={option.value}>{option.label}</option>
    {/each}
  </select>
  {#if hint}<p id="{id}-hint" class="hint">{hint}</p>{/if}
</div>

<style>
  div {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: var(--space-1);
  }

  label {
    font-weight: var(--weight-medium);
  }
</style>
