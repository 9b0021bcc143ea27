<script lang="ts">
  import { writeLot } from '../../domain/tracing/naming.ts';
  import { writeSource } from '../../domain/tracing/register-wording.ts';
  import {
    BALANCE_TERMS,
    type BlendLine,
    type MovementLine,
    type Register,
    type VesselBalance,
  } from '../../domain/tracing/register.ts';
  import { changeColumn, volumeColumn } from '../book/volume-column.ts';
  import DataTable from '../components/DataTable.svelte';
  import Panel from '../components/Panel.svelte';
  import type { Column } from '../components/table.ts';
  import { locale } from '../locale.svelte.ts';
  import { goTo } from '../navigation/route.ts';
  import { lotRoute } from '../navigation/routes.ts';
  import { dayColumn, shareColumn } from './columns.ts';

  const { register }: { register: Register } = $props();
  const words = $derived(locale.texts.register);
  const { vessels, blends, movements } = $derived(register);

  const vesselColumns = $derived([
    { heading: words.vessel, value: ({ vessel }) => vessel },
    ...BALANCE_TERMS.map((term) =>
      volumeColumn(
        words.terms[term],
        (balance: VesselBalance) => balance[term] || undefined,
        vessels,
      ),
    ),
  ] satisfies Column<VesselBalance>[]);

  const blendColumns = $derived([
    dayColumn(words.date, ({ date }) => date),
    { heading: words.number, value: ({ operationId }) => operationId },
    { heading: words.into, value: ({ into }) => writeLot(into) },
    { heading: words.from, value: (line) => writeSource(line, locale.texts.register) },
    { heading: words.order, value: ({ order }) => order ?? undefined },
    volumeColumn(words.volume, ({ volume }) => volume),
    shareColumn(words.share, ({ share }) => share),
    volumeColumn(words.loss, ({ loss }) => loss || undefined),
  ] satisfies Column<BlendLine>[]);

  const movementColumns = $derived([
    dayColumn(words.date, ({ date }) => date),
    { heading: words.number, value: ({ operationId }) => operationId },
    { heading: words.operation, value: ({ kind }) => words.kinds[kind] },
    { heading: words.lot, value: ({ lot }) => writeLot(lot) },
    { heading: words.order, value: ({ order }) => order ?? undefined },
    { heading: words.note, value: ({ note }) => note || undefined },
    changeColumn(words.change, ({ change }) => change),
  ] satisfies Column<MovementLine>[]);
</script>

{#snippet none()}<p class="soft">{words.none}</p>{/snippet}

<Panel title={words.parts.blends}>
  {#if blends.length === 0}
    {@render none()}
  {:else}
    <DataTable
      label={words.parts.blends}
      columns={blendColumns}
      rows={blends}
      key={({ operationId, from }: BlendLine) => `${operationId} ${from.id}`}
      onchoose={({ into }: BlendLine) => goTo(lotRoute(into.id))}
    />
  {/if}
</Panel>
<Panel title={words.parts.movements}>
  {#if movements.length === 0}
    {@render none()}
  {:else}
    <DataTable
      label={words.parts.movements}
      columns={movementColumns}
      rows={movements}
      key="operationId"
      onchoose={({ lot }: MovementLine) => goTo(lotRoute(lot.id))}
    />
  {/if}
</Panel>
<Panel title={words.parts.vessels}>
  <DataTable label={words.parts.vessels} columns={vesselColumns} rows={vessels} key="vessel" />
</Panel>
