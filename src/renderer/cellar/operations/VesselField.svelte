<script lang="ts">
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import SelectField from '../../components/SelectField.svelte';
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    label: string;
    hideLabel?: boolean;
    directory: Directory;
    /** The vessels that the operation names elsewhere. */
    taken: readonly (number | null)[];
    value: number | null;
  }

  let { directory, taken, value = $bindable(), ...field }: Props = $props();
  const text = $derived(locale.texts.operations);
  const contents = $derived(locale.texts.cellar.contents);

  function labelOf({ code, lot, volume, retired }: Directory['vessels'][number]): string {
    const content = volume > 0 ? lot : contents[retired ? 'retired' : 'empty'];
    return content ? `${code} · ${content}` : code;
  }

  // A vessel that is now out of use may have taken part in a past operation.
  const options = $derived([
    { value: null, label: text.choose },
    ...directory.vessels
      .toSorted((a, b) => Number(a.retired) - Number(b.retired))
      .map((vessel) => ({ value: vessel.id, label: labelOf(vessel) })),
  ]);

  const problem = $derived.by(() => {
    if (value === null) return text.chooseVessel;
    return taken.includes(value) ? text.vesselTwice : undefined;
  });
</script>

<SelectField {...field} {options} {problem} bind:value />
