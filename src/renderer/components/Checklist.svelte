<!-- @component A scrolling list of things to tick. It blocks its form while it has a problem. -->
<script lang="ts" generics="Id extends string | number">
  import type { Snippet } from 'svelte';
  import Checkbox from './Checkbox.svelte';

  interface Props {
    legend: string;
    entries: readonly { id: Id; name: string; detail?: string; figure: string }[];
    isTicked: (id: Id) => boolean;
    ontick: (id: Id, isWanted: boolean) => void;
    problem: string | undefined;
    /** Ways to tick many at once, above the list. */
    children: Snippet;
  }

  const { legend, entries, isTicked, ontick, problem, children }: Props = $props();

  function block(fieldset: HTMLElement): void {
    fieldset.querySelector('input')?.setCustomValidity(problem ?? '');
  }
</script>

<fieldset oninvalidcapture={(event) => event.preventDefault()} {@attach block}>
  <legend>{legend}</legend>
  {@render children()}
  <ul class="scrolls">
    {#each entries as { id, name, detail, figure } (id)}
      <li class="panes gap-2">
        <Checkbox label={name} bind:checked={() => isTicked(id), (wanted) => ontick(id, wanted)} />
        <span class="hint truncate">{detail}</span>
        <span class="hint figures">{figure}</span>
      </li>
    {/each}
  </ul>
  {#if problem}<p class="hint" role="alert">{problem}</p>{/if}
</fieldset>

<style>
  legend {
    margin-bottom: var(--space-1);
    font-weight: var(--weight-bold);
  }

  ul {
    height: min(17rem, 42vh);
    margin-top: var(--space-2);
    padding: var(--space-1) var(--space-2);
    border: var(--border);
    border-radius: var(--radius);
  }

  li {
    grid-template-columns: fit-content(60%) minmax(0, 1fr) auto;
    align-items: center;
    padding: 3px 0;
    overflow-wrap: anywhere;
  }

  p {
    margin-top: var(--space-1);
    color: var(--danger);
  }
</style>
