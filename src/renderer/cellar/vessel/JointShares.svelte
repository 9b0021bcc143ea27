<script lang="ts">
  import { SHARE_ROUNDING } from '../../../domain/book/fields.ts';
  import type { VesselPage } from '../../../domain/book/views/vessel-page.ts';
  import { totalShare, TRAITS, type Part } from '../../../domain/composition.ts';
  import { times } from '../../../domain/units.ts';
  import { volumeColumn } from '../../book/volume-column.ts';
  import DataTable from '../../components/DataTable.svelte';
  import Panel from '../../components/Panel.svelte';
  import { inPercent, type Column } from '../../components/table.ts';
  import { locale } from '../../locale.svelte.ts';

  const { page }: { page: VesselPage } = $props();
  const title = $derived(locale.texts.vessel.jointShares);
  const common = $derived(locale.texts.common);
  const { unknownPart } = $derived(locale.texts.components);

  const rows: Part[] = $derived.by(() => {
    const parts = page.lot?.composition ?? [];
    const unknown = 1 - totalShare(parts);
    return unknown > SHARE_ROUNDING ? [...parts, { share: unknown }] : parts;
  });

  const columns = $derived([
    ...TRAITS.map((trait) => ({
      heading: common[trait],
      value: (part: Part) => part[trait] ?? unknownPart,
    })),
    {
      heading: common.share,
      value: ({ share }) => share,
      format: (share) => locale.format.percent(share, 2),
      exported: inPercent(({ share }) => share),
    },
    volumeColumn(common.volume, ({ share }) => Math.round(times(page.volume, share))),
  ] satisfies Column<Part>[]);
</script>

<Panel {title}>
  <DataTable label={title} exported="{title} {page.vessel.code}" {columns} {rows} />
</Panel>
