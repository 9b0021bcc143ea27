<!-- @component Edits what a wine should be like, over what it inherits from a style. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { tick } from 'svelte';
  import type { BookAnalyte } from '../../../../domain/book/analyses/analyte.ts';
  import {
    profileOver,
    type Profile,
    type ProfileSpec,
  } from '../../../../domain/book/orders/profile.ts';
  import { lookUp } from '../../../../domain/collections.ts';
  import type { Supply } from '../../../../domain/planning/supply.ts';
  import type { ShareRule } from '../../../../domain/problem/schema.ts';
  import type { StoredLevel } from '../../../../domain/units.ts';
  import { units } from '../../../book/units.ts';
  import Button from '../../../components/Button.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import type { OrderBook } from '../../order-book.ts';
  import Section from '../Section.svelte';
  import HueRow from './HueRow.svelte';
  import ShareLimits from './ShareLimits.svelte';
  import SpecRow from './SpecRow.svelte';

  interface Props {
    profile: Profile;
    inherited?: Profile;
    orderBook: OrderBook;
    offer: Supply;
    /** What the label asks, which the profile may not contradict. */
    claimed?: readonly ShareRule[];
    ceilings?: ReadonlyMap<string, StoredLevel>;
  }

  let { profile = $bindable(), inherited, orderBook, offer, claimed, ceilings }: Props = $props();
  const { profile: text, common } = $derived(locale.texts);

  const specOf = (source: Profile | undefined, id: string): ProfileSpec | undefined =>
    source?.specs.find(({ analyteId }) => analyteId === id);

  const shown = $derived(
    profileOver(inherited, profile).specs.flatMap(
      ({ analyteId }) => orderBook.analytes.find(({ id }) => id === analyteId) ?? [],
    ),
  );
  const addable = $derived(
    [true, false].map((measured) => ({
      label: measured ? text.measured : text.unmeasured,
      analytes: orderBook.analytes.filter(
        (analyte) => !shown.includes(analyte) && measured === !!lookUp(offer.levels, analyte.id),
      ),
    })),
  );

  let picked = $state<string>();
  const toAdd = $derived.by(() => {
    const analytes = addable.flatMap((group) => group.analytes);
    return analytes.find(({ id }) => id === picked) ?? analytes[0];
  });

  let rows = $state<HTMLTableSectionElement>();
  let picker = $state<HTMLSelectElement>();

  /** The pressed button may vanish, so the keyboard goes on from the analyte's row. */
  async function focusOn(analyte: BookAnalyte): Promise<void> {
    await tick();
    const row = rows?.rows[shown.indexOf(analyte)];
    (row?.querySelector<HTMLElement>('input, button') ?? picker)?.focus();
  }

  function add(analyte: BookAnalyte): void {
    const blank = { analyteId: analyte.id, min: null, desired: null, max: null, weight: 1 };
    profile.specs.push({ ...(specOf(inherited, analyte.id) ?? blank) });
    void focusOn(analyte);
  }

  function remove(analyte: BookAnalyte): void {
    profile.specs = profile.specs.filter(({ analyteId }) => analyteId !== analyte.id);
    void focusOn(analyte);
  }
</script>

<Section title={common.profile}>
  <table aria-label={common.profile}>
    <thead class="hint">
      <tr>
        <th scope="col">{common.analyte}</th>
        <th scope="col">{text.inCellar}</th>
        {#each ['min', 'desired', 'max', 'weight'] as const as part (part)}
          <th scope="col" class={['figure', part]}>{text.parts[part]}</th>
        {/each}
        <td class="action"></td>
      </tr>
    </thead>
    <tbody bind:this={rows}>
      {#each shown as analyte (analyte.id)}
        <SpecRow
          {analyte}
          {offer}
          own={specOf(profile, analyte.id)}
          inherited={specOf(inherited, analyte.id)}
          ceiling={ceilings?.get(analyte.id)}
          oninput={(change: Partial<ProfileSpec>) =>
            Object.assign(specOf(profile, analyte.id) ?? {}, change)}
          onadd={() => add(analyte)}
          onremove={() => remove(analyte)}
        />
      {/each}
      <HueRow bind:hue={profile.hue} inherited={inherited?.hue} {offer} />
    </tbody>
  </table>
  <div class="row">
    {#if toAdd}
      <select
        aria-label={text.analyteToAdd}
        bind:this={picker}
        bind:value={() => toAdd.id, (id) => (picked = id)}
      >
        {#each addable.filter(({ analytes }) => analytes.length > 0) as group (group.label)}
          <optgroup label={group.label}>
            {#each group.analytes as analyte (analyte.id)}
              <option value={analyte.id}>{units.analyteName(analyte)}</option>
            {/each}
          </optgroup>
        {/each}
      </select>
      <Button icon={Plus} onclick={() => add(toAdd)}>{text.add}</Button>
    {/if}
    <p class="hint">{text.advice}</p>
  </div>
</Section>

<ShareLimits
  bind:shares={profile.shares}
  inherited={inherited?.shares ?? []}
  claimed={claimed ?? []}
  {orderBook}
/>

<style>
  table {
    width: 100%;
    table-layout: fixed;
  }

  table :global(:is(th, td)) {
    padding: 2px var(--space-1);
    overflow-wrap: anywhere;
  }

  /* A field's fault grows downwards, and leaves its neighbours in line. */
  table :global(td:has(input)) {
    vertical-align: top;
  }

  table :global(tbody th) {
    font-weight: var(--weight-medium);
  }

  table :global(tr > :first-child) {
    padding-left: 0;
  }

  table .figure {
    width: 5.75rem;
    padding-right: var(--space-3);
    text-align: right;
  }

  table .weight {
    width: 4.25rem;
  }

  .action {
    width: 2.5rem;
  }

  select {
    flex: none;
    width: 12rem;
  }
</style>
