<!-- @component A heading of the file, with the meaning and the unit that the user can correct. -->
<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { analyteRole } from '../../domain/import/fields.ts';
  import { newAnalyteOptions, type RoleOption } from '../../domain/import/role-options.ts';
  import type { ColumnPreview } from '../../main/import/preview.ts';
  import { locale } from '../locale.svelte.ts';
  import { roleCorrection, unitCorrection, type Decision } from './decisions.ts';
  import { unitName } from './wording.ts';

  interface Props {
    column: ColumnPreview;
    /** The columns that cannot have the same role. */
    neighbours: readonly ColumnPreview[];
    roles: readonly RoleOption[];
    ondecide: (decision: Decision) => void;
  }

  const { column, neighbours, roles, ondecide }: Props = $props();
  const { language } = $derived(locale);
  const text = $derived(locale.texts.importReview);

  const groups = $derived(
    [
      { label: text.fields, options: roles.filter(({ role }) => !analyteRole(role)) },
      { label: text.newAnalyte, options: newAnalyteOptions(column, roles) },
      { label: text.analytes, options: roles.filter(({ role }) => analyteRole(role)) },
    ].filter(({ options }) => options.length > 0),
  );

  function correctRole(role: string): void {
    const option = groups.flatMap(({ options }) => options).find((each) => each.role === role);
    if (option) ondecide(roleCorrection(column, option, neighbours));
  }
</script>

<div class="meaning stack">
  <span class="heading strip gap-1">
    <strong class="truncate" title={column.heading}>{column.heading}</strong>
    {#if column.corrected}
      <span role="img" aria-label={text.corrected} title={text.corrected}>
        <Pencil size={11} />
      </span>
    {/if}
  </span>
  <select
    class={column.role === 'ignore' ? 'soft' : 'read'}
    aria-label={text.roleOf(column.heading)}
    value={column.role}
    onchange={({ currentTarget }) => correctRole(currentTarget.value)}
  >
    {#each groups as { label, options } (label)}
      <optgroup {label}>
        {#each options as { role, names } (role)}<option value={role}>
            {names[language]}
          </option>{/each}
      </optgroup>
    {/each}
  </select>
  {#if column.units.length > 1}
    <select
      class:open={column.unit === null}
      aria-label={text.unitOf(column.heading)}
      value={column.unit ?? ''}
      onchange={({ currentTarget }) => ondecide(unitCorrection(column, currentTarget.value))}
    >
      {#if column.unit === null}<option value="" disabled>{text.whichUnit}</option>{/if}
      {#each column.units as unit (unit)}
        <option value={unit}>
          {unitName(unit, language)}
          {column.unitAssumed && unit === column.unit ? `(${text.assumed})` : ''}
        </option>
      {/each}
    </select>
  {:else if column.unit}
    <span class="unit hint">{unitName(column.unit, language)}</span>
  {/if}
</div>

<style>
  .meaning {
    gap: 3px;
    min-width: 5.5rem;
    max-width: 15rem;
  }

  .heading {
    padding: 0 var(--space-2);
  }

  select {
    min-width: 100%;
    height: 1.625rem;
    padding-left: var(--space-1);
    outline-offset: 0;
    font-size: var(--text-small);
    field-sizing: content;
  }

  .read {
    border-color: color-mix(in srgb, var(--accent) 25%, transparent);
    background-color: var(--accent-wash);
    font-weight: var(--weight-medium);
  }

  .open {
    border-color: var(--caution);
    background: var(--caution-wash);
  }

  .unit {
    padding: var(--space-1) var(--space-2);
  }
</style>
