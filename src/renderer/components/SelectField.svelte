<script lang="ts" generics="Value">
  interface Props {
    label: string;
    hint?: string;
    options: readonly { value: Value; label: string }[];
    value: Value;
  }

  let { label, hint, options, value = $bindable() }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  <select {id} aria-describedby={hint && `${id}-hint`} bind:value>
    {#each options as option (option.value)}
      <option value={option.value}>{option.label}</option>
    {/each}
  </select>
  {#if hint}<p id="{id}-hint" class="hint">{hint}</p>{/if}
</div>

<style>
  div {
    display: grid;
    gap: var(--space-1);
  }

  label {
    font-weight: var(--weight-medium);
  }
</style>
