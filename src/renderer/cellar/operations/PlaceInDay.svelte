<!-- @component Where an operation goes among the other work and the samples of its vessels. -->
<script lang="ts">
  import { fills, volumeStated } from '../../../domain/book/ledger/operation.ts';
  import type { Directory } from '../../../domain/book/views/directory.ts';
  import type { LeadUp } from '../../../domain/book/views/lead-up.ts';
  import Notice from '../../components/Notice.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { operationOf, type OperationForm } from './form.ts';
  import { OperationWording } from './wording.ts';

  interface Props {
    form: OperationForm;
    leadUp: LeadUp;
    directory: Directory;
    isNew: boolean;
  }

  let { form = $bindable(), leadUp, directory, isNew }: Props = $props();
  const text = $derived(locale.texts.operations);
  const wording = $derived(new OperationWording(directory));

  const others = $derived([...leadUp.earlier, ...leadUp.later]);
  const places = $derived([
    ...others.map((other) => ({ value: other.id, label: text.beforeOther(wording.brief(other)) })),
    ...others
      .slice(-1)
      .map((last) => ({ value: null, label: text.afterOther(wording.brief(last)) })),
  ]);
  const vesselId = $derived(form.vesselId ?? 0);
  const asksOfSample = $derived(isNew && leadUp.wasSampled && fills(operationOf(form), vesselId));
</script>

{#if others.length > 0 || asksOfSample}
  <div class="fields">
    {#if others.length > 0}
      <SelectField
        label={text.placeInDay}
        options={places}
        bind:value={
          () => leadUp.later[0]?.id ?? null, (before) => (form.place = { date: form.date, before })
        }
      />
    {/if}
    {#if asksOfSample}
      <SelectField
        label={text.sampleOfDay(wording.code(vesselId))}
        options={[
          { value: false, label: text.sampledBefore },
          { value: true, label: text.sampledAfter },
        ]}
        bind:value={form.sampledAfter}
      />
    {/if}
  </div>
{/if}

{#if leadUp.laterGauges.length > 0 && volumeStated(operationOf(form)) !== undefined}
  {@const readings = leadUp.laterGauges.map(
    (gauge) => `${wording.vessels(gauge)} (${wording.moment(gauge)})`,
  )}
  <Notice tone="info" compact title={text.gaugedLater(readings)}>{text.gaugedLaterAdvice}</Notice>
{/if}
