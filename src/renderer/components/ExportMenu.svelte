<!-- @component A button that saves a table as a workbook or as CSV, and says so if it cannot. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
  import type { BookTable, ExportFormat, ExportTable } from '../../domain/import/export-table.ts';
  import type { ImportKind } from '../../domain/import/fields.ts';
  import type { CallResult } from '../../main/handlers/dispatch.ts';
  import { call } from '../client/index.ts';
  import { locale } from '../locale.svelte.ts';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import Menu from './Menu.svelte';
  import type { OpenerAttributes } from './menu.ts';

  interface Props {
    /** A table of the book, the template of an import, or what makes the table on screen. */
    table: BookTable | { template: ImportKind } | (() => ExportTable);
    /** In place of "Export". */
    label?: string;
    variant?: 'plain' | 'quiet';
    /** Shows only the icon, with the label as its tooltip. */
    compact?: boolean;
  }

  const FORMATS: readonly ExportFormat[] = ['xlsx', 'csv'];

  const { table, label, variant = 'plain', compact = false }: Props = $props();
  const text = $derived(locale.texts.exporting);

  let saving = $state(false);
  let failure = $state<Failure>();

  const items = $derived(
    FORMATS.map((format) => ({ label: text.formats[format], choose: () => save(format) })),
  );

  function request(format: ExportFormat): Promise<CallResult<unknown>> {
    const file = { format, language: locale.language };
    if (typeof table === 'string') return call('export.book', { table, ...file });
    if (typeof table === 'function') return call('export.table', { table: table(), ...file });
    return call('export.template', { kind: table.template, ...file });
  }

  async function save(format: ExportFormat): Promise<void> {
    saving = true;
    const result = await request(format);
    saving = false;
    if (!result.ok) failure = result.failure;
  }
</script>

<Menu label={text.saveAs} {items}>
  {#snippet opener(attributes: OpenerAttributes)}
    {@const button = { icon: Download, 'aria-busy': saving, ...attributes }}
    {#if compact}
      <Button variant="quiet" label={label ?? text.export} {...button} />
    {:else}
      <Button {variant} {...button}>{label ?? text.export}</Button>
    {/if}
  {/snippet}
</Menu>

{#if failure}
  <Dialog title={text.notSaved} onclose={() => (failure = undefined)} open>
    <p class="long-text" role="alert">{describeFailure(failure, locale.language)}</p>
  </Dialog>
{/if}
