<!-- @component A button that saves a table as a workbook or as CSV, and says so if it cannot. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
  import type {
    BookTable,
    ExportFormat,
    ExportTable,
  } from '../../domain/importing/export-table.ts';
  import type { ImportKind } from '../../domain/importing/fields.ts';
  import { call, type Result } from '../client/index.ts';
  import { exportTexts } from '../messages/export.ts';
  import { locale } from '../shell/locale.svelte.ts';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';
  import { indexAfterKey } from './keys.ts';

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
  const text = $derived(exportTexts(locale.language));
  const id = $props.id();

  let menu = $state<HTMLElement>();
  let saving = $state(false);
  let failure = $state<Failure>();

  const opener = $derived({
    icon: Download,
    popovertarget: id,
    'aria-haspopup': 'menu' as const,
    'aria-busy': saving,
  });

  function request(format: ExportFormat): Promise<Result<unknown>> {
    const file = { format, language: locale.language };
    if (typeof table === 'string') return call('export.book', { table, ...file });
    if (typeof table === 'function') return call('export.table', { table: table(), ...file });
    return call('export.template', { kind: table.template, ...file });
  }

  async function save(format: ExportFormat): Promise<void> {
    menu?.hidePopover();
    saving = true;
    const result = await request(format);
    saving = false;
    if (!result.ok) failure = result.failure;
  }

  function focusItem(index: number): void {
    menu?.querySelectorAll('button')[index]?.focus();
  }

  function moveFrom(index: number, event: KeyboardEvent): void {
    if (event.key === 'Tab') menu?.hidePopover();
    const next = indexAfterKey(event.key, index, FORMATS.length, 'vertical');
    if (next === undefined) return;
    event.preventDefault();
    focusItem(next);
  }
</script>

{#if compact}
  <Button variant="quiet" label={label ?? text.export} {...opener} />
{:else}
  <Button {variant} {...opener}>{label ?? text.export}</Button>
{/if}

<div
  {id}
  popover="auto"
  role="menu"
  aria-label={text.saveAs}
  ontoggle={({ newState }) => newState === 'open' && focusItem(0)}
  bind:this={menu}
>
  {#each FORMATS as format, index (format)}
    <button
      type="button"
      role="menuitem"
      tabindex="-1"
      onclick={() => save(format)}
      onkeydown={(event) => moveFrom(index, event)}
    >
      {text.formats[format]}
    </button>
  {/each}
</div>

{#if failure}
  <Dialog title={text.notSaved} onclose={() => (failure = undefined)} open>
    <p role="alert">{describeFailure(failure, locale.language)}</p>
  </Dialog>
{/if}

<style>
  [popover] {
    margin: var(--space-1) 0;
    padding: var(--space-1);
    border: var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow-floating);
    color: var(--ink);
    position-area: bottom span-left;
    position-try-fallbacks: flip-block, flip-inline;
  }

  button {
    display: block;
    width: 100%;
    padding: 0.375rem var(--space-3);
    border-radius: var(--radius);
    outline-offset: -2px;
    white-space: nowrap;
  }

  button:hover {
    background: var(--surface-sunken);
  }

  p {
    overflow-wrap: anywhere;
  }
</style>
