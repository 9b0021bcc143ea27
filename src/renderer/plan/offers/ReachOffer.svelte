<!-- @component One answer about one limit, as the button that moves the limit there. -->
<script lang="ts">
  import { reachOf, type Reach } from '../../../domain/asking/reach.ts';
  import { describeFailure } from '../../../domain/failures/failure.ts';
  import type { Limit } from '../../../domain/plan/limits/limit.ts';
  import { concessionFor } from '../../../domain/scenario/concession.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import { getQuestionQueue } from '../state/question-queue.svelte.ts';
  import { getLimitWording } from './limit-wording.ts';
  import OfferButton from './OfferButton.svelte';
  import ReachSign from './ReachSign.svelte';

  const { limit, reach }: { limit: Limit; reach: Reach } = $props();
  const [workbench, queue] = [getWorkbench(), getQuestionQueue()];
  const words = $derived.by(getLimitWording());
  const text = $derived({ ...locale.texts.asking, ...locale.texts.reach });
  const question = $derived(reachOf(limit.path));
  const asked = $derived(queue.asked(question));
  const extreme = $derived(asked?.answer?.[reach]);
</script>

<div class="offer">
  {#if extreme}
    {@const { value, proved } = extreme}
    {#if value === limit.value}
      <span class="here soft figures" title={text.alreadyThere}>
        {words.amount(limit, value, 'bare')}
      </span>
    {:else}
      {@const amount = words.offer(limit, value)}
      {@const concession = concessionFor(workbench.adjusted, limit.path, value)}
      <!-- Dropping a claim is offered with the conflict, after the other ways out. -->
      {#if concession && !concession.claim}
        <OfferButton
          {concession}
          name={words.name(limit)}
          label={text.setTo(words.name(limit), amount, text[reach].toLowerCase())}
        >
          <ReachSign of={reach} />
          <span class="amount">{words.offer(limit, value, 'bare')}</span>
        </OfferButton>
      {:else}<span class="here hint">{concession ? text.pastLabel : text.pastLaw}</span>{/if}
    {/if}
    {#if !proved}<span class="hint">{text.unproved}</span>{/if}
  {:else if asked?.failure}
    <span class="hint" title={describeFailure(asked.failure, locale.language)}>
      {text.unknown}
    </span>
  {:else if asked}
    <span class="here hint">
      {asked.isRunning ? text.pending : asked.answer?.complete ? text.noSuchPlan : text.unknown}
    </span>
  {:else if reach === 'feasible' && !workbench.search.isRunning}
    <button
      type="button"
      class="here ask dotted hint"
      aria-label={locale.texts.common.labelled(words.name(limit), text.askFirst)}
      onclick={() => queue.askFirst(question)}
    >
      {text.askFirst}
    </button>
  {/if}
</div>

<style>
  .offer {
    --apply-width: 6.25rem;
    --apply-height: 1.5rem;
    --offer-direction: column-reverse;
    --offer-alignment: end;
    --apply-padding: var(--space-2);
    display: grid;
    align-items: center;
    justify-items: end;
    min-height: var(--apply-height);
  }

  .amount {
    margin-left: auto;
  }

  .here {
    padding-right: calc(var(--apply-padding) + 1px);
  }

  .ask:hover {
    color: var(--accent);
  }
</style>
