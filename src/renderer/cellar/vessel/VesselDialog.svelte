<!-- @component Adds a vessel, or edits the one on a page. -->
<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import { VESSEL_KINDS } from '../../../domain/book/ledger/vessel.ts';
  import type { VesselPage } from '../../../domain/book/views/vessel-page.ts';
  import { ONE_MILLILITRE } from '../../../domain/units.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import VolumeField from '../../book/VolumeField.svelte';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import Checkbox from '../../components/Checkbox.svelte';
  import ConfirmDialog from '../../components/ConfirmDialog.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { goTo } from '../../navigation/route.ts';

  interface Props {
    page?: VesselPage;
    onclose: () => void;
    /** Called when a new vessel is saved, if the user says that it holds wine. */
    onstock?: (vesselId: number) => void;
  }

  const { page, onclose, onstock }: Props = $props();
  const { vessel: text, common } = $derived(locale.texts);
  const names = $derived(locale.texts.cellar);
  const saved = untrack(() => page?.vessel);
  const hasHistory = $derived(page !== undefined && page.history.length + page.results.length > 0);

  const form = $state({
    code: saved?.code ?? '',
    kind: saved?.kind ?? 'tank',
    capacity: saved?.capacity ?? null,
    heel: saved?.heel ?? null,
    retired: saved?.retired ?? false,
    note: saved?.note ?? '',
  });
  let holdsWine = $state(false);
  let deleting = $state(false);

  async function save(): Promise<CallResult<unknown>> {
    const vessel = { ...form, capacity: form.capacity ?? 0, heel: form.heel ?? 0 };
    const result = await call('vessels.save', { id: saved?.id, vessel });
    if (result.ok && holdsWine) onstock?.(result.value);
    return result;
  }

  async function remove(id: number): Promise<CallResult<unknown>> {
    const result = await call('vessels.delete', { id });
    if (result.ok) {
      onclose();
      goTo({ screen: 'cellar' });
    }
    return result;
  }
</script>

<FormDialog title={saved ? text.edit : names.addVessel} onsubmit={save} {onclose}>
  <div class="fields">
    <TextField label={text.code} bind:value={form.code} />
    <SelectField
      label={text.kind}
      options={VESSEL_KINDS.map((value) => ({ value, label: names.kinds[value] }))}
      bind:value={form.kind}
    />
  </div>
  <div class="fields">
    <VolumeField label={common.capacity} min={ONE_MILLILITRE} bind:value={form.capacity} />
    <VolumeField
      label={text.heel}
      hint={text.heelHint}
      optional
      problem={(form.heel ?? 0) > (form.capacity ?? Infinity) ? text.heelTooLarge : undefined}
      bind:value={form.heel}
    />
  </div>
  <TextField
    label={common.note}
    optional
    maxLength={BOOK_LIMITS.noteLength}
    bind:value={form.note}
  />
  {#if saved}
    <Checkbox label={names.contents.retired} hint={text.retiredHint} bind:checked={form.retired} />
    {#if hasHistory}<p class="hint">{text.keptForHistory}</p>{/if}
  {:else}
    <Checkbox label={text.holdsWine} hint={text.holdsWineHint} bind:checked={holdsWine} />
  {/if}
  {#snippet aside()}
    {#if saved && !hasHistory}
      <Button icon={Trash2} onclick={() => (deleting = true)}>{text.delete}</Button>
    {/if}
  {/snippet}
</FormDialog>

{#if saved}
  <ConfirmDialog
    bind:open={deleting}
    title={text.deleteTitle(saved.code)}
    confirmLabel={text.deleteConfirm}
    onconfirm={() => remove(saved.id)}
  >
    {text.deleteAdvice}
  </ConfirmDialog>
{/if}
