<script lang="ts">
  import { PRICE } from '../../../domain/problem/schema.ts';
  import type { Drift } from '../../../domain/scenario/drift.ts';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import DataTable from '../../components/DataTable.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import type { Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import { getWording } from '../wording-context.ts';

  const { id, since, drift }: { id: number; since: string; drift: readonly Drift[] } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const { format } = $derived(locale);
  const { scenarios: text, common } = $derived(locale.texts);
  const terms = $derived(locale.texts.problem);

  let open = $state(false);

  function whatChanged(change: Drift): string {
    switch (change.kind) {
      case 'cellarRule':
        return terms[change.rule];
      case 'volume':
        return common.volume;
      case 'heel':
        return terms.heel;
      case 'price':
        return wording.analyte(PRICE);
      case 'level':
        return wording.analyte(change.analyte);
      default:
        return text.drifts[change.kind];
    }
  }

  function figure(change: Drift, end: 'from' | 'to'): string | undefined {
    if (!('from' in change)) return undefined;
    const value = change[end];
    if (value === null) return text.unknown;
    if (change.kind === 'price') return wording.price(value);
    if (change.kind === 'level') {
      const { unit } = workbench.problem.analytes.find(({ id }) => id === change.analyte) ?? {};
      return format.measure(value, unit);
    }
    const isFraction = change.kind === 'cellarRule' && change.rule === 'volumeTolerance';
    return isFraction ? format.percent(value, 2) : wording.volume(value);
  }

  const columns = $derived.by((): Column<Drift>[] => [
    {
      heading: text.subject,
      value: (change) => ('name' in change ? change.name : terms.cellarRules),
    },
    { heading: text.change, value: whatChanged },
    {
      heading: locale.texts.steering.was,
      numeric: true,
      value: (change) => figure(change, 'from'),
    },
    {
      heading: locale.texts.steering.now,
      numeric: true,
      value: (change) => figure(change, 'to'),
    },
  ]);
</script>

<Notice compact tone="caution" title={text.drift(since)}>
  {text.driftAdvice}
  {#snippet aside()}
    <Button onclick={() => (open = true)}>{text.seeDrift(drift.length)}</Button>
  {/snippet}
</Notice>

<FormDialog
  bind:open
  wide
  title={text.driftTitle(since)}
  submitLabel={text.acknowledge}
  cancelLabel={common.close}
  onsubmit={() => call('scenarios.acknowledge', { id })}
>
  <DataTable
    label={text.driftTitle(since)}
    {columns}
    rows={drift}
    key={(change: Drift) => JSON.stringify(change)}
  />
</FormDialog>
