<!-- @component Takes the plan on the workbench to a new sheet. -->
<script lang="ts">
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { addedPreblends } from '../../domain/scenario/helpful-preblends.ts';
  import { referencesOf, type ReferenceIndex } from '../../domain/scenario/references.ts';
  import Button from '../components/Button.svelte';
  import { locale } from '../locale.svelte.ts';
  import { openDraft } from '../sheets/routes.ts';
  import { getWorkbench } from './state/context.ts';

  const workbench = getWorkbench();
  const { plan, assessment } = $derived(workbench.outcome);
  const transfers = $derived((workbench.isSettled && assessment && plan?.transfers) || []);

  function prepare(): void {
    if (transfers.length === 0) return;
    const { stated: problem, margin } = workbench.adjusted;
    const { wines, tanks } = referencesOf(workbench.planning);
    const recordsIn = (register: ReferenceIndex, entries: readonly { id: string }[]): number[] =>
      entries.flatMap(({ id }) => register.referenceTo(id).record ?? []);
    const orderIds = recordsIn(wines, problem.targets);
    const vesselIds = recordsIn(tanks, problem.bases);
    const destinations = addedPreblends(workbench.adjusted).flatMap(({ name, vessel }) =>
      vessel?.record && transfers.some(({ to }) => to === name)
        ? { blend: name, vesselIds: [vessel.record], inPlaceId: null }
        : [],
    );
    const brief = { problem, margin, orderIds, vesselIds };
    openDraft({ kind: 'plan', brief, transfers, destinations });
  }
</script>

<Button
  variant="primary"
  icon={ScrollText}
  aria-disabled={transfers.length === 0}
  onclick={prepare}
>
  {locale.texts.sheetDraft.prepare}
</Button>
