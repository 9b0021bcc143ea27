<script lang="ts" generics="Tab extends { id: string; label: string; detail?: string }">
  import type { Snippet } from 'svelte';
  import { indexAfterKey } from './keys.ts';

  interface Props {
    label: string;
    tabs: readonly Tab[];
    /** The id of the open tab. Any other value opens the first. */
    selected: string | undefined;
    direction?: 'horizontal' | 'vertical';
    /** For a row within a tab, which must not read as a second row of the same tabs. */
    pills?: boolean;
    /** Draws more on a tab, after its label and detail. */
    extra?: Snippet<[Tab]>;
    children: Snippet<[Tab]>;
  }

  let {
    label,
    tabs,
    selected = $bindable(),
    direction = 'horizontal',
    pills,
    extra,
    children,
  }: Props = $props();
  const id = $props.id();
  const current = $derived(tabs.find((tab) => tab.id === selected) ?? tabs[0]);

  function moveFrom(index: number, event: KeyboardEvent): void {
    const next = indexAfterKey(event.key, index, tabs.length, direction);
    if (next === undefined) return;
    event.preventDefault();
    selected = tabs[next]?.id;
    document.getElementById(`${id}-${next}`)?.focus();
  }
</script>

<div class={['stack align-top', direction, { pills }]}>
  <div role="tablist" aria-label={label} aria-orientation={direction}>
    {#each tabs as tab, index (tab.id)}
      <button
        role="tab"
        id="{id}-{index}"
        aria-controls="{id}-panel"
        aria-selected={tab === current}
        tabindex={tab === current ? 0 : -1}
        onclick={() => (selected = tab.id)}
        onkeydown={(event) => moveFrom(index, event)}
      >
        <span class="label medium" class:clamped={direction === 'vertical'} title={tab.label}>
          {tab.label}
        </span>
        {#if tab.detail}<span class="hint figures">{tab.detail}</span>{/if}
        {@render extra?.(tab)}
      </button>
    {/each}
  </div>
  {#if current}
    <div role="tabpanel" id="{id}-panel" aria-labelledby="{id}-{tabs.indexOf(current)}">
      {@render children(current)}
    </div>
  {/if}
</div>

<style>
  .vertical {
    grid-template-columns: var(--side-tabs-width, 10.5rem) minmax(0, 1fr);
  }

  button {
    outline-offset: -2px;
  }

  [aria-selected='true'] .label {
    color: var(--accent);
  }

  .horizontal > [role='tablist'] {
    display: flex;
    gap: var(--space-2);
    box-shadow: inset 0 -1px var(--line);
  }

  .horizontal > * > button {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-3) var(--space-2);
  }

  .horizontal > * > button:hover {
    box-shadow: inset 0 -2px var(--line-strong);
  }

  .horizontal > * > button[aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
  }

  .pills > [role='tablist'] {
    gap: var(--space-1);
    box-shadow: none;
  }

  .horizontal.pills > * > button[role='tab'] {
    padding-block: 0;
    border-radius: var(--control-height);
    box-shadow: none;
    line-height: var(--control-height);
  }

  .pills > * > button:hover {
    background: var(--surface-sunken);
  }

  .pills > * > button[aria-selected='true'] {
    background: color-mix(in srgb, var(--accent) 11%, var(--paper));
  }

  .vertical > [role='tablist'] {
    position: sticky;
    top: var(--header-height);
    display: grid;
    gap: 2px;
    max-height: calc(100vh - 13rem);
    overflow-y: auto;
    scrollbar-width: thin;
  }

  .vertical > * > button {
    display: grid;
    padding: 0.375rem var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
  }

  .vertical > * > button:hover {
    background: var(--surface-sunken);
  }

  .vertical > * > button[aria-selected='true'] {
    border-color: var(--line);
    background: var(--surface);
  }
</style>
