<script lang="ts">
  import Search from '@lucide/svelte/icons/search';

  let {
    label,
    placeholder,
    value = $bindable(),
  }: { label: string; placeholder: string; value: string } = $props();
</script>

<label>
  <Search size={15} />
  <input type="search" aria-label={label} {placeholder} bind:value />
</label>

<style>
  label {
    position: relative;
    display: flex;
    align-items: center;
    padding-left: var(--space-2);
    width: 17rem;
    height: var(--control-height);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--ink-soft);
  }

  input {
    position: absolute;
    inset: 0;
    width: 100%;
    padding: 0 var(--space-2) 0 1.875rem;
    border: 0;
    border-radius: inherit;
    outline-offset: -1px;
    background: none;
    color: var(--ink);
  }
</style>
