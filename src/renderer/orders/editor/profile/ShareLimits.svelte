<!-- @component Limits on varieties, vintages and origins beyond the label's, as appellations set. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { ShareLimit } from '../../../../domain/book/orders/profile.ts';
  import { Vocabulary } from '../../../../domain/book/wines/vocabulary.ts';
  import { shareContradiction } from '../../../../domain/planning/contradictions.ts';
  import { describeShare } from '../../../../domain/planning/label-words.ts';
  import type { ShareRule } from '../../../../domain/problem/schema.ts';
  import { shareRuleOf } from '../../../../domain/requirements/claims.ts';
  import { PERCENT } from '../../../book/scales.ts';
  import Button from '../../../components/Button.svelte';
  import NumberField from '../../../components/NumberField.svelte';
  import { rangeFaults } from '../../../components/ranges.ts';
  import TextField from '../../../components/TextField.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import type { OrderBook } from '../../order-book.ts';
  import Section from '../Section.svelte';
  import VintageField from '../VintageField.svelte';

  interface Props {
    shares: ShareLimit[];
    inherited: readonly ShareLimit[];
    claimed: readonly ShareRule[];
    orderBook: OrderBook;
  }

  let { shares = $bindable(), inherited, claimed, orderBook }: Props = $props();
  const { language } = $derived(locale);
  const text = $derived(locale.texts.profile);
  const { label: traits, common } = $derived(locale.texts);

  const rules = $derived.by(() => {
    const vocabulary = new Vocabulary(orderBook.varieties, orderBook.origins);
    // A name that the book does not know yet must match however the label spells it.
    for (const variety of claimed.flatMap((rule) => rule.variety ?? []))
      vocabulary.variety(variety);
    for (const origin of claimed.flatMap((rule) => rule.origin ?? [])) vocabulary.origin(origin);
    const ruleOf = (limit: ShareLimit): ShareRule => shareRuleOf(limit, vocabulary);
    return { inherited: inherited.map(ruleOf), own: shares.map(ruleOf) };
  });

  function faultsOf(limit: ShareLimit, index: number): Partial<Record<keyof ShareLimit, string>> {
    if ((limit.variety ?? limit.vintage ?? limit.origin) === null) return { variety: text.noTrait };
    if ((limit.min ?? limit.max) === null) return { min: text.noBound };
    const earlier = [...claimed, ...rules.inherited, ...rules.own.slice(0, index)];
    const variety = shareContradiction(rules.own[index] ?? {}, earlier, language);
    return { variety, ...rangeFaults(limit, language) };
  }

  let list = $state<HTMLElement>();

  async function add(): Promise<void> {
    shares.push({ variety: null, vintage: null, origin: null, min: null, max: null });
    await tick();
    list?.querySelector<HTMLElement>('.limit:nth-last-child(2) input')?.focus();
  }

  function remove(index: number): void {
    shares.splice(index, 1);
    list?.querySelector<HTMLElement>('.adding button')?.focus();
  }
</script>

<Section title={text.shares}>
  {#each rules.inherited as rule, index (index)}
    <p class="capitalised">
      {describeShare(rule, language)} <span class="hint">{text.fromStyle}</span>
    </p>
  {/each}
  <div class="stack gap-2" bind:this={list}>
    {#each shares as limit, index (limit)}
      {@const faults = faultsOf(limit, index)}
      {@const hideLabel = index > 0}
      <div
        class="limit panes gap-2"
        style:grid-template-columns="minmax(0, 1fr) 5rem minmax(0, 1fr) 5.5rem 5.5rem auto"
        role="group"
        aria-label={text.shareLimit(index + 1)}
      >
        <TextField
          label={traits.variety(1)}
          {hideLabel}
          optional
          blank={null}
          suggestions={orderBook.varieties.map(({ name }) => name)}
          problem={faults.variety}
          bind:value={limit.variety}
        />
        <VintageField label={common.vintage} {hideLabel} bind:value={limit.vintage} />
        <TextField
          label={common.origin}
          {hideLabel}
          optional
          blank={null}
          suggestions={orderBook.origins.map(({ name }) => name)}
          bind:value={limit.origin}
        />
        {#each ['min', 'max'] as const as side (side)}
          <NumberField
            label={text.parts[side]}
            {hideLabel}
            optional
            scale={PERCENT}
            min={0}
            max={1}
            problem={faults[side]}
            bind:value={limit[side]}
          />
        {/each}
        <div class:under-labels={!hideLabel}>
          <Button variant="quiet" icon={X} label={text.removeShare} onclick={() => remove(index)} />
        </div>
      </div>
    {/each}
    <div class="adding row">
      <Button icon={Plus} onclick={add}>{text.addShare}</Button>
      <p class="hint">{text.sharesAdvice}</p>
    </div>
  </div>
</Section>

<style>
  .under-labels {
    margin-top: calc(1lh + var(--space-1));
  }
</style>
