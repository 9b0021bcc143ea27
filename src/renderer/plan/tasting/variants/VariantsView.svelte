<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import Square from '@lucide/svelte/icons/square';
  import Wine from '@lucide/svelte/icons/wine';
  import WineOff from '@lucide/svelte/icons/wine-off';
  import type { Failure } from '../../../../domain/failures/failure.ts';
  import { judgeVariants } from '../../../../domain/tasting/judged.ts';
  import { variantFor, type Candidate } from '../../../../domain/tasting/variants.ts';
  import Button from '../../../components/Button.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import FailureNotice from '../../../components/FailureNotice.svelte';
  import Notice from '../../../components/Notice.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import { askerOf } from '../../state/asked-question.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { keepVariant } from '../keeping.ts';
  import ToolBar from '../ToolBar.svelte';
  import BenchDialog from './BenchDialog.svelte';
  import VariantTable from './VariantTable.svelte';

  interface Props {
    title: string;
    wine: string;
    onwine: (wine: string) => void;
  }

  const { title, wine, onwine }: Props = $props();
  const workbench = getWorkbench();
  const asker = askerOf<'alternatives'>(workbench);
  const { tasting: text, common } = $derived(locale.texts);

  let isForAll = $state(false);
  let isPrinting = $state(false);
  let savedAt = $state<string>();
  let notKept = $state.raw<Failure>();
  /** How many variants the last search added. */
  let added = $state<number>();

  const scope = $derived(isForAll ? null : wine);
  const variants = $derived.by(() => {
    const { adjusted, steering, search: best, outcome, origin, isStale } = workbench;
    const transfers = !isStale && outcome.assessment && outcome.plan?.transfers;
    const shown = transfers ? { origin, transfers } : undefined;
    return judgeVariants(adjusted, steering.notebook, scope, { best, shown });
  });
  const asked = $derived(asker.current);
  const invites = $derived(
    variants.length <= 2 && variants.every(({ variant }) => variant.origin !== 'alternative'),
  );
  const canFind = $derived(workbench.search.assessment !== undefined);

  function choose(id: string | null): void {
    isForAll = id === null;
    if (id !== null) onwine(id);
    added = undefined;
  }

  function keep(candidate: Candidate): void {
    const variant = variantFor(workbench.planning, workbench.steering.notebook, candidate);
    notKept = keepVariant(workbench, variant) ?? notKept;
  }

  async function find(): Promise<void> {
    const { plan } = workbench.search;
    if (!canFind || !plan) return;
    added = notKept = undefined;
    const target = scope ?? undefined;
    keep({ origin: 'plan', transfers: plan.transfers });
    asker.ask({ kind: 'alternatives', target });
    const started = asker.current;
    await started?.ended;
    if (started?.problem !== workbench.problem) return;

    const count = (): number => workbench.steering.notebook.variants.length;
    const before = count();
    for (const { transfers, without } of started.answer?.alternatives ?? []) {
      keep({ origin: 'alternative', transfers, without, wine: target });
    }
    added = count() - before;
  }

  function findOrStop({ detail: clicks }: MouseEvent): void {
    // A double click would stop the search that it starts.
    if (clicks > 1) return;
    if (asked?.isRunning) asked.stop();
    else void find();
  }
</script>

<div class="stack">
  <ToolBar wine={scope} onwine={choose} offersAll>
    <Button
      icon={asked?.isRunning ? Square : Shuffle}
      aria-disabled={!canFind}
      onclick={findOrStop}
    >
      {asked?.isRunning ? common.stop : text.find}
    </Button>
    <Button
      icon={FlaskConical}
      disabled={variants.length === 0}
      onclick={() => (isPrinting = true)}
    >
      {text.recipes}
    </Button>
  </ToolBar>

  {#if notKept}
    <FailureNotice title={text.notKept} failure={notKept} ondismiss={() => (notKept = undefined)} />
  {:else if asked?.failure}
    <FailureNotice title={text.notFound} failure={asked.failure} />
  {:else if asked?.isRunning}
    <Notice compact tone="busy" title={text.finding}>
      {text.foundSoFar(asked.answer?.alternatives.length ?? 0)}
    </Notice>
  {:else if asked && added !== undefined && (added === 0 || !asked.answer?.complete)}
    <Notice
      compact
      tone="info"
      title={added > 0 ? text.found(added) : text.noneFound}
      ondismiss={() => (added = undefined)}
    >
      {asked.answer?.complete ? text.noneFoundAdvice : text.cutShort}
    </Notice>
  {/if}
  {#if savedAt}
    <Notice compact tone="good" title={text.saved} ondismiss={() => (savedAt = undefined)}>
      {savedAt}
    </Notice>
  {/if}

  {#if variants.length === 0}
    <EmptyState icon={WineOff} title={text.nothing} advice={text.nothingAdvice} />
  {:else}
    <div class:invites>
      <VariantTable {variants} wine={scope} onrefusal={(failure: Failure) => (notKept = failure)} />
      {#if invites}
        <EmptyState icon={Wine} title={text.inviteTitle} advice={text.invite}>
          {#if canFind && !asked}<Button variant="primary" icon={Shuffle} onclick={find}>
              {text.find}
            </Button>{/if}
        </EmptyState>
      {/if}
    </div>
  {/if}
  <p class="visually-hidden" aria-live="polite">{added ? text.found(added) : ''}</p>
</div>

{#if isPrinting}
  <BenchDialog
    {title}
    {variants}
    wine={scope}
    onsaved={(path: string) => (savedAt = path)}
    onclose={() => (isPrinting = false)}
  />
{/if}

<style>
  .invites {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3);
  }
</style>
