<script lang="ts">
  import type { ChoiceOption } from '../../../domain/scenario/scenario.ts';
  import { units } from '../../book/units.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import Checklist from '../../components/Checklist.svelte';
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    legend: string;
    allLabel: string;
    offered: readonly ChoiceOption[];
    /** `null` is all of them, whichever they are on the day. */
    chosen: number[] | null;
  }

  let { legend, allLabel, offered, chosen = $bindable() }: Props = $props();
  const isChosen = (id: number): boolean => chosen?.includes(id) ?? true;
  const isEmpty = $derived(!offered.some(({ id }) => isChosen(id)));

  function choose(id: number, wanted: boolean): void {
    const others = (chosen ?? offered.map((entry) => entry.id)).filter((other) => other !== id);
    chosen = (wanted ? [...others, id] : others).sort((a, b) => a - b);
  }
</script>

<Checklist
  {legend}
  entries={offered.map((entry) => ({ ...entry, figure: units.volume(entry.volume) }))}
  isTicked={isChosen}
  ontick={choose}
  problem={isEmpty && chosen ? locale.texts.scenarios.chooseOne : undefined}
>
  <Checkbox
    label={allLabel}
    bind:checked={() => chosen === null, (all) => (chosen = all ? null : [])}
  />
</Checklist>
