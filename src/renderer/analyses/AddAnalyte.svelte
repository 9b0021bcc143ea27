<script lang="ts">
  import type { BookAnalyte } from '../../domain/book/analyses/analyte.ts';
  import { nameKey } from '../../domain/book/names.ts';
  import { readUnit } from '../../domain/import/cells/unit.ts';
  import type { CallResult } from '../../main/handlers/dispatch.ts';
  import { units } from '../book/units.ts';
  import { call } from '../client/index.ts';
  import FormDialog from '../components/FormDialog.svelte';
  import SelectField from '../components/SelectField.svelte';
  import TextField from '../components/TextField.svelte';
  import { locale } from '../locale.svelte.ts';

  interface Props {
    analytes: readonly BookAnalyte[];
    shown: readonly BookAnalyte[];
    /** With the analyte to show, unless the user gave up. */
    onclose: (analyteId: string | undefined) => void;
  }

  const { analytes, shown, onclose }: Props = $props();
  const { analyses: text, common } = $derived(locale.texts);

  const options = $derived([
    ...analytes
      .filter((analyte) => !shown.includes(analyte))
      .map((analyte) => ({ value: analyte.id, label: units.analyteName(analyte) })),
    { value: null, label: text.ownAnalyte },
  ]);

  // svelte-ignore state_referenced_locally (the first option is only where the choice starts)
  let chosen = $state(options[0]?.value ?? null);
  let name = $state('');
  let unit = $state('');
  let added = $state<string>();

  const isTaken = $derived(
    added === undefined &&
      analytes.some(({ id, names }) =>
        [id, ...Object.values(names)].some((known) => nameKey(known) === nameKey(name)),
      ),
  );

  async function add(): Promise<CallResult<unknown>> {
    if (chosen !== null) return { ok: true, value: (added = chosen) };
    const id = name.trim();
    const answer = await call('analytes.save', {
      analyte: { id, name: id, unit: readUnit(unit) ?? unit },
    });
    if (answer.ok) added = id;
    return answer;
  }
</script>

<FormDialog
  title={text.addAnalyte}
  submitLabel={text.add}
  onsubmit={add}
  onclose={() => onclose(added)}
>
  <SelectField label={common.analyte} {options} bind:value={chosen} />
  {#if chosen === null}
    <TextField
      label={common.name}
      problem={isTaken ? text.nameTaken : undefined}
      bind:value={name}
    />
    <TextField label={common.unit} hint={text.unitHint} optional bind:value={unit} />
  {/if}
</FormDialog>
