<!-- @component Adds a pre-blend, or changes the name, vessel and tanks of one. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { PROBLEM_LIMITS } from '../../../domain/problem/schema.ts';
  import type { AdjustmentOf } from '../../../domain/scenario/adjustment.ts';
  import { directProblem } from '../../../domain/scenario/base-blends.ts';
  import { preview } from '../../../domain/scenario/edit.ts';
  import { addedPreblends } from '../../../domain/scenario/helpful-preblends.ts';
  import { freeNames, namesIn, revisionOf } from '../../../domain/scenario/preblends.ts';
  import {
    largestFamily,
    tanksSuiting,
    type SpareVessel,
  } from '../../../domain/scenario/proposals.ts';
  import { referencesOf } from '../../../domain/scenario/references.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';
  import { litreScale } from '../steering/adjustment-wording.ts';
  import { getAdjustmentWording } from '../steering/wording-context.ts';
  import { getWording } from '../wording-context.ts';
  import Takers from './Takers.svelte';
  import TankChoice from './TankChoice.svelte';

  interface Props {
    former: AdjustmentOf<'preblend'> | undefined;
    spare: readonly SpareVessel[];
    onsaved: (name: string) => void;
    onclose: () => void;
  }

  const LEAST_CAPACITY = 1;

  const props: Props = $props();
  const { former } = untrack(() => props);
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const words = $derived.by(getAdjustmentWording());
  const { preblends: text, common } = $derived(locale.texts);

  const { tanks: references } = referencesOf(workbench.planning);
  const problem = directProblem(workbench.adjusted);
  const others = addedPreblends(workbench.adjusted).filter((preblend) => preblend !== former);
  const taken = new Set(
    [...namesIn(workbench.planning.problem), ...others.map(({ name }) => name)].filter(
      (name) => name !== former?.name,
    ),
  );
  const vessels = $derived(
    props.spare.filter(({ record }) => !others.some(({ vessel }) => vessel?.record === record)),
  );

  const draft = $state(
    untrack(() => ({
      name: former?.name ?? freeNames(taken, text.stem, 1).join(),
      vesselId: vessels.find(({ record }) => record === former?.vessel?.record)?.record ?? 0,
      capacity: problem.preblends.find(({ id }) => id === former?.name)?.capacity ?? null,
      tanks:
        former?.tanks.flatMap((tank) => references.idOf(tank) ?? []) ??
        tanksSuiting(problem, largestFamily(problem)).map(({ id }) => id),
    })),
  );

  const name = $derived(draft.name.trim());
  const vessel = $derived(vessels.find(({ record }) => record === draft.vesselId));
  const edit = $derived.by(() => {
    const capacity = vessel?.capacity ?? draft.capacity;
    const next: AdjustmentOf<'preblend'> = {
      kind: 'preblend',
      name,
      ...(vessel && { vessel: { name: vessel.name, record: vessel.record } }),
      ...(capacity && { capacity }),
      tanks: draft.tanks.map((tank) => references.referenceTo(tank)),
    };
    return former ? revisionOf(workbench.steering.adjustments, former, next) : { add: [next] };
  });
  const supposed = $derived.by(() => {
    if (taken.has(name)) return { code: 'nameTaken' } as const;
    return name && draft.tanks.length > 0 ? preview(workbench.adjusted, edit) : undefined;
  });
  const objection = $derived(
    supposed && 'code' in supposed ? words.objection(supposed) : undefined,
  );

  function save(): undefined {
    const saved = name;
    workbench.edit(edit);
    props.onsaved(saved);
  }
</script>

<FormDialog
  wide
  title={former ? text.editNamed(former.name) : text.add}
  {draft}
  onsubmit={save}
  onclose={props.onclose}
>
  <div class="fields">
    <TextField label={common.name} problem={objection} bind:value={draft.name} />
    {#if workbench.unadjusted.vesselIds}
      <SelectField
        label={common.vessel}
        hint={text.vesselHint}
        options={[
          { value: 0, label: text.vesselLater },
          ...vessels.map(({ record, name: code, capacity }) => ({
            value: record,
            label: `${code} · ${wording.volume(capacity)}`,
          })),
        ]}
        bind:value={draft.vesselId}
      />
    {/if}
    {#key vessel}
      <NumberField
        label={common.capacity}
        optional
        disabled={vessel !== undefined}
        placeholder={text.noLimit}
        scale={litreScale(wording)}
        min={LEAST_CAPACITY}
        max={PROBLEM_LIMITS.litres}
        bind:value={() => vessel?.capacity ?? draft.capacity, (litres) => (draft.capacity = litres)}
      />
    {/key}
  </div>
  <div class="fields">
    <TankChoice {problem} bind:chosen={draft.tanks} />
    <section>
      <strong>{text.wines}</strong>
      {#if supposed && 'problem' in supposed}<Takers id={name} adjusted={supposed} />{/if}
    </section>
  </div>
</FormDialog>
