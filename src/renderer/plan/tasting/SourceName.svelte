<!-- @component A tank or a pre-blend, with what it holds. -->
<script lang="ts">
  import { textsFor } from '../../../domain/language/texts.ts';
  import { getWorkbench } from '../state/context.ts';
  import { getWording } from '../wording-context.ts';
  import { contentsOf } from '../wording.ts';

  const { id }: { id: string } = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const detail = $derived.by(() => {
    const { bases, preblends } = workbench.planning.problem;
    if (preblends.some((preblend) => preblend.id === id))
      return textsFor(wording.language).common.preblend;
    const base = bases.find((tank) => tank.id === id);
    return base && contentsOf(base, wording);
  });
</script>

<div class="truncate" title={[id, detail].filter(Boolean).join(' · ')}>
  {id}
  {#if detail}<span class="hint beside-name">{detail}</span>{/if}
</div>
