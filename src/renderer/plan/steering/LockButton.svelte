<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import type { WineOutcome } from '../../../domain/plan/blend.ts';
  import type { Objection } from '../../../domain/scenario/adjustment.ts';
  import { lockOf } from '../../../domain/scenario/edit.ts';
  import Button from '../../components/Button.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import Refusable from './Refusable.svelte';
  import type { Report } from './refusal.ts';

  const { id, wine }: { id: string; wine: WineOutcome | undefined } = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.steering);
  const isLocked = $derived(workbench.isLocked(id));
  const canLock = $derived(wine !== undefined && !workbench.isStale);

  function toggle(): Objection | undefined {
    const preblends = workbench.outcome.assessment?.preblends;
    const lock = [lockOf(workbench.planning, id, wine?.recipe ?? [], preblends)];
    if (isLocked) return workbench.edit({ remove: lock });
    return canLock ? workbench.edit({ add: lock }) : undefined;
  }
</script>

<Refusable>
  {#snippet children(report: Report)}
    <Button
      icon={isLocked ? Lock : LockOpen}
      title={isLocked ? text.lockedHint : text.lockHint}
      aria-pressed={isLocked}
      aria-disabled={!isLocked && !canLock}
      onclick={() => report(toggle())}
    >
      {isLocked ? text.locked : text.lock}
    </Button>
  {/snippet}
</Refusable>
