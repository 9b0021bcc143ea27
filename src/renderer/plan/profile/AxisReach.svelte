<!-- @component How far the two limits of one axis can be tightened. -->
<script lang="ts">
  import { limitsOfSpec, REACHES, reachOf } from '../../../domain/asking/reach.ts';
  import { locale } from '../../locale.svelte.ts';
  import Progress from '../offers/Progress.svelte';
  import ReachOffer from '../offers/ReachOffer.svelte';
  import { getWorkbench } from '../state/context.ts';
  import { getQuestionQueue } from '../state/question-queue.svelte.ts';

  /** The JSON Pointer of the axis's spec. */
  const { path }: { path: string } = $props();
  const workbench = getWorkbench();
  const limits = $derived(limitsOfSpec(workbench.problem, path));
  const questions = $derived(limits.map((limit) => reachOf(limit.path)));
  getQuestionQueue().want(() => questions);
  const text = $derived(locale.texts.asking);
</script>

<table aria-label={text.topics.reach}>
  <thead>
    <tr>
      <th scope="col" class="bold">{text.reachTitle}</th>
      {#each limits as { side } (side)}
        <th scope="col" class="side hint">{locale.texts.steering.fields[side]}</th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each REACHES as reach (reach)}
      <tr>
        <th scope="row" class="hint">{locale.texts.reach[reach]}</th>
        {#each limits as limit (limit.side)}
          <td><ReachOffer {limit} {reach} /></td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
<Progress {questions} />

<style>
  table {
    width: 100%;
    margin-top: var(--space-2);
    padding-top: var(--space-2);
    border-top: var(--border);
    border-spacing: 0 3px;
    table-layout: fixed;
  }

  th,
  td {
    padding: 0;
  }

  .side {
    width: 7.5rem;
    padding-right: var(--space-2);
    text-align: right;
  }
</style>
