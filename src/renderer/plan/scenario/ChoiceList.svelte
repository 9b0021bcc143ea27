<script lang="ts">
  import type { Offered } from '../../../domain/scenario/scenario.ts';
  import { units } from '../../book/units.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import { scenarioTexts } from '../../messages/scenarios.ts';
  import { locale } from '../../shell/locale.svelte.ts';

  interface Props {
    legend: string;
    allLabel: string;
    offered: readonly Offered[];
    /** `null` is all of them, whichever they are on the day. */
    chosen: number[] | null;
  }

  let { legend, allLabel, offered, chosen = $bindable() }: Props = $props();
  const isChosen = (id: number): boolean => chosen?.includes(id) ?? true;
  const isEmpty = $derived(!offered.some(({ id }) => isChosen(id)));

  function choose(id: number, wanted: boolean): void {
    const others = (chosen ?? offered.map((entry) => entry.id)).filter((other) => other !== id);
    chosen = (wanted ? [...others, id] : others).sort((a, b) => a - b);
  }

  /** Keeps the form from being submitted while nothing is chosen. */
  function block(fieldset: HTMLElement): void {
    const fault = isEmpty && chosen ? scenarioTexts(locale.language).chooseOne : '';
    fieldset.querySelector('input')?.setCustomValidity(fault);
  }
</script>

<fieldset oninvalidcapture={(event) => event.preventDefault()} {@attach block}>
  <legend>{legend}</legend>
  <Checkbox
    label={allLabel}
    bind:checked={() => chosen === null, (all) => (chosen = all ? null : [])}
  />
  <ul>
    {#each offered as { id, name, detail, volume } (id)}
      <li>
        <Checkbox label={name} bind:checked={() => isChosen(id), (wanted) => choose(id, wanted)} />
        <span class="hint truncate">{detail}</span>
        <span class="hint figures">{units.volume(volume)}</span>
      </li>
    {/each}
  </ul>
  {#if isEmpty && chosen}
    <p class="hint" role="alert">{scenarioTexts(locale.language).chooseOne}</p>
  {/if}
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    margin-bottom: var(--space-1);
    padding: 0;
    font-weight: var(--weight-bold);
  }

  ul {
    height: min(19rem, 42vh);
    margin-top: var(--space-2);
    padding: var(--space-1) var(--space-2);
    overflow-y: auto;
    border: var(--border);
    border-radius: var(--radius);
    scrollbar-width: thin;
  }

  li {
    display: grid;
    grid-template-columns: fit-content(60%) minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-2);
    padding: 3px 0;
    overflow-wrap: anywhere;
  }

  p {
    margin-top: var(--space-1);
    color: var(--danger);
  }
</style>
