<!-- @component Variants side by side, a column each. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Failure } from '../../../../domain/failures/failure.ts';
  import type { Notebook, Variant } from '../../../../domain/scenario/notebook.ts';
  import type { Judged } from '../../../../domain/tasting/judged.ts';
  import { signatureOf, withoutVariants } from '../../../../domain/tasting/variants.ts';
  import { locale } from '../../../locale.svelte.ts';
  import FindingList from '../../notes/FindingList.svelte';
  import { getWorkbench } from '../../state/context.ts';
  import { getWording } from '../../wording-context.ts';
  import BrokenLimits from '../BrokenLimits.svelte';
  import { keepVariant } from '../keeping.ts';
  import SourceName from '../SourceName.svelte';
  import NotesField from './NotesField.svelte';
  import { sectionsOf, type VariantSection } from './sections.ts';
  import VariantHead from './VariantHead.svelte';

  interface Props {
    variants: readonly Judged[];
    wine: string | null;
    onrefusal: (failure: Failure) => void;
  }

  const { variants, wine, onrefusal }: Props = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.tasting);
  /** The figures follow the recipes alone, so that typing a note redraws none of them. */
  const recipes = $derived(
    JSON.stringify(variants.map(({ variant }) => signatureOf(variant.transfers))),
  );
  const sections = $derived(
    recipes
      ? sectionsOf(
          workbench,
          untrack(() => variants),
          wine,
          wording,
        )
      : [],
  );
  const [first, others] = $derived([sections[0], sections.slice(1)]);
  const unnoted = $derived(
    variants.filter(({ variant, isKept, isPreferred }) => isKept && !isPreferred && !variant.notes),
  );

  let table = $state<HTMLElement>();

  function keep(variant: Variant, changes?: Partial<Notebook>): void {
    const failure = keepVariant(workbench, variant, changes);
    if (failure) onrefusal(failure);
  }

  function remove(unwanted: readonly Judged[]): void {
    const numbers = unwanted.map(({ variant }) => variant.number);
    table?.focus();
    workbench.annotate(withoutVariants(workbench.steering.notebook, numbers));
  }
</script>

{#snippet lines({ heading, draws, figures }: VariantSection, isNamed: boolean)}
  {#if isNamed}
    <tr class="heading">
      <th scope="rowgroup" colspan={variants.length + 1}>
        <div class="truncate" title={heading}>{heading}</div>
      </th>
    </tr>
  {/if}
  {#each draws as line (line.from)}
    <tr>
      <th scope="row"><SourceName id={line.from} /></th>
      {#each line.draws as { volume, share }, column (column)}
        <td>
          {#if volume > 0}
            <div class="draw row align-baseline spread gap-1 nowrap" style:--share="{100 * share}%">
              <strong>{locale.format.percent(share)}</strong>
              <span class="hint">{wording.volume(volume)}</span>
            </div>
          {:else}
            <span class="none">–</span>
          {/if}
        </td>
      {/each}
    </tr>
  {/each}
  {#each figures as { label, desired, values }, index (index)}
    <tr class:first-figure={index === 0 && draws.length > 0}>
      <th scope="row" class="soft">
        <div class="row align-baseline spread gap-1 nowrap">
          <span class="truncate" title={label}>{label}</span>
          {#if desired}<span class="hint" title={text.desired}>→ {desired}</span>{/if}
        </div>
      </th>
      {#each values as value, column (column)}<td>{value ?? '–'}</td>{/each}
    </tr>
  {/each}
{/snippet}

<div class="table-scroller card">
  <table aria-label={text.variants} tabindex="-1" style:--count={variants.length} bind:this={table}>
    <thead>
      <tr>
        <td>
          {#if unnoted.length > 1}
            <button class="hint" onclick={() => remove(unnoted)}>{text.clear}</button>
          {/if}
          <p class="soft" title={text.fromBestHint[workbench.problem.objective]}>{text.fromBest}</p>
        </td>
        {#each variants as judged (judged.variant.number)}
          <th scope="col" class:shown={judged.isOnScreen}>
            <VariantHead {judged} onkeep={keep} onremove={() => remove([judged])} />
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#if first}{@render lines(first, false)}{/if}
      {#if variants.some(({ assessment }) => !assessment.accepted)}
        <tr class="words">
          <th scope="row" class="soft">{text.whyLapsed}</th>
          {#each variants as { variant, assessment } (variant.number)}
            <td class="hint">
              <BrokenLimits {assessment} {wine} kept={variant.transfers} most={2} />
            </td>
          {/each}
        </tr>
      {/if}
      {#if variants.some(({ assessment, findings }) => assessment.accepted && findings.length > 0)}
        <tr class="words">
          <th scope="row" class="soft">{text.warnings}</th>
          {#each variants as { variant, assessment, findings } (variant.number)}
            <td class="hint">
              {#if assessment.accepted}<FindingList
                  {findings}
                  within={wine ?? undefined}
                  most={2}
                />{/if}
            </td>
          {/each}
        </tr>
      {/if}
      <tr class="words">
        <th scope="row">{text.notes}</th>
        {#each variants as { variant, letter } (variant.number)}
          <td>
            <NotesField
              label={text.notesOn(letter)}
              notes={variant.notes}
              onnotes={(notes: string) => keep({ ...variant, notes })}
            />
          </td>
        {/each}
      </tr>
    </tbody>
    {#each others as section, index (index)}
      <tbody>{@render lines(section, true)}</tbody>
    {/each}
  </table>
</div>

<style>
  .table-scroller {
    --label-width: 11.5rem;
    width: fit-content;
    max-width: 100%;
    max-height: max(20rem, 100vh - 14.5rem);
    scroll-padding: 6rem 0 0 var(--label-width);
  }

  table {
    --column: clamp(9.1rem, (100cqi - var(--label-width) - 1rem) / var(--count), 16rem);
    width: calc(var(--label-width) + var(--count) * var(--column));
    outline: none;
    table-layout: fixed;
  }

  th,
  td {
    padding: 0.16rem var(--space-2);
    background: var(--surface);
    text-align: right;
  }

  tr:not(.words) > td {
    font-variant-numeric: tabular-nums;
  }

  tr > :not(:first-child) {
    border-left: var(--border);
  }

  tr > :first-child {
    position: sticky;
    left: 0;
    z-index: 1;
    width: var(--label-width);
    padding-left: var(--space-3);
    text-align: left;
  }

  tbody th:not(.soft) {
    font-weight: var(--weight-medium);
  }

  thead tr > * {
    padding-block: var(--space-2);
    border-bottom: 1px solid var(--line-strong);
    vertical-align: bottom;
  }

  thead .shown {
    background: var(--accent-wash);
  }

  thead button {
    margin-bottom: var(--space-5);
    text-decoration: underline;
  }

  thead p {
    line-height: 1.5rem;
  }

  tr.heading > th {
    position: static;
    padding-block: var(--space-1);
    border-block: var(--border);
    background: var(--paper);
    font-weight: var(--weight-bold);
  }

  .heading div {
    position: sticky;
    left: var(--space-3);
    width: fit-content;
    max-width: 40rem;
  }

  .first-figure > *,
  .words > * {
    border-top: var(--border);
  }

  .words > * {
    padding-block: var(--space-2);
    text-align: left;
    vertical-align: top;
  }

  .draw {
    --wine: color-mix(in srgb, var(--accent) 20%, var(--surface));
    margin-inline: calc(-1 * var(--space-1));
    padding: 1px var(--space-1);
    border-radius: 4px;
    background: linear-gradient(to right, var(--wine) var(--share), var(--paper) var(--share));
  }

  .none {
    color: var(--line-strong);
  }
</style>
