<!-- @component The tanks that a pre-blend may hold. It blocks its form while there is none. -->
<script lang="ts">
  import type { Base, Problem } from '../../../domain/problem/schema.ts';
  import { tanksSuiting } from '../../../domain/scenario/proposals.ts';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import { preblendTexts } from '../../messages/preblends.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { getWording } from '../wording-context.ts';
  import { describeComposition } from '../wording.ts';

  interface Props {
    /** With the wines' own sources, which base blends would hide. */
    problem: Problem;
    chosen: string[];
  }

  let { problem, chosen = $bindable() }: Props = $props();
  const wording = $derived.by(getWording());
  const text = $derived(preblendTexts(locale.language));

  function take(bases: readonly Base[]): void {
    chosen = bases.map(({ id }) => id);
  }

  function tick(tank: string, isWanted: boolean): void {
    take(problem.bases.filter(({ id }) => (id === tank ? isWanted : chosen.includes(id))));
  }

  function takeThoseOf({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void {
    take(
      tanksSuiting(
        problem,
        problem.targets.filter(({ id }) => id === select.value),
      ),
    );
    select.value = '';
  }

  function block(list: HTMLElement): void {
    list.querySelector('input')?.setCustomValidity(chosen.length > 0 ? '' : text.chooseTank);
  }
</script>

<fieldset oninvalidcapture={(event) => event.preventDefault()}>
  <legend>{text.mayHold}</legend>
  <div class="shortcuts">
    <Button onclick={() => take(problem.bases)}>{text.allTanks}</Button>
    <Button onclick={() => take([])}>{text.noTanks}</Button>
    <select aria-label={text.tanksOf} onchange={takeThoseOf}>
      <option value="" hidden>{text.tanksOf}</option>
      {#each problem.targets as { id } (id)}<option value={id}>{id}</option>{/each}
    </select>
  </div>
  <ul {@attach block}>
    {#each problem.bases as { id, volume, composition } (id)}
      <li>
        <Checkbox
          label={id}
          bind:checked={() => chosen.includes(id), (wanted) => tick(id, wanted)}
        />
        <span class="hint truncate">
          {wording.lotIn(id) ?? describeComposition(composition, locale.language)}
        </span>
        <span class="hint figures">{wording.volume(volume)}</span>
      </li>
    {/each}
  </ul>
  {#if chosen.length === 0}<p class="hint" role="alert">{text.chooseTank}</p>{/if}
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }

  legend {
    padding: 0;
    font-weight: var(--weight-bold);
  }

  .shortcuts {
    --control-height: 1.75rem;
    display: flex;
    gap: var(--space-2);
    margin-block: var(--space-2);
  }

  select {
    flex: 1;
    min-width: 0;
  }

  ul {
    max-height: 17rem;
    padding: var(--space-1) var(--space-2);
    overflow-y: auto;
    border: var(--border);
    border-radius: var(--radius);
    scrollbar-width: thin;
  }

  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: var(--space-2);
    padding-block: 2px;
  }

  p {
    margin-top: var(--space-1);
    color: var(--danger);
  }
</style>
