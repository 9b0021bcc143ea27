<script lang="ts" generics="Value">
  import type { FieldProps } from './field.ts';
  import FieldFrame from './FieldFrame.svelte';

  interface Props extends Omit<FieldProps, 'optional' | 'placeholder'> {
    options: readonly { value: Value; label: string }[];
    value: Value;
  }

  let { disabled, options, value = $bindable(), ...frame }: Props = $props();
</script>

<FieldFrame {...frame} blank={value === null}>
  {#snippet children(control)}
    <select {disabled} {...control} bind:value>
      {#each options as option (option.value)}
        <option value={option.value}>{option.label}</option>
      {/each}
    </select>
  {/snippet}
</FieldFrame>
