<!-- @component The tanks that a pre-blend may hold. It blocks its form while there is none. -->
<script lang="ts">
  import type { Base, Problem } from '../../../domain/problem/schema.ts';
  import { tanksSuiting } from '../../../domain/scenario/proposals.ts';
  import Button from '../../components/Button.svelte';
  import Checklist from '../../components/Checklist.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWording } from '../wording-context.ts';
  import { contentsOf } from '../wording.ts';

  interface Props {
    /** With the wines' own sources, which base blends would hide. */
    problem: Problem;
    chosen: string[];
  }

  let { problem, chosen = $bindable() }: Props = $props();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.preblends);
  const entries = $derived(
    problem.bases.map((base) => ({
      id: base.id,
      name: base.id,
      detail: contentsOf(base, wording),
      figure: wording.volume(base.volume),
    })),
  );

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
</script>

<Checklist
  legend={text.mayHold}
  {entries}
  isTicked={(id: string) => chosen.includes(id)}
  ontick={tick}
  problem={chosen.length > 0 ? undefined : text.chooseTank}
>
  <div class="shortcuts strip small-controls">
    <Button onclick={() => take(problem.bases)}>{text.allTanks}</Button>
    <Button onclick={() => take([])}>{text.noTanks}</Button>
    <select class="grow" aria-label={text.tanksOf} onchange={takeThoseOf}>
      <option value="" hidden>{text.tanksOf}</option>
      {#each problem.targets as { id } (id)}<option value={id}>{id}</option>{/each}
    </select>
  </div>
</Checklist>

<style>
  .shortcuts {
    margin-top: var(--space-1);
  }
</style>
