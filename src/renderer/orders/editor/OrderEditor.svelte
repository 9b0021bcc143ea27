<script lang="ts">
  import BookmarkPlus from '@lucide/svelte/icons/bookmark-plus';
  import { untrack } from 'svelte';
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import type { OrderDraft } from '../../../domain/book/orders/order.ts';
  import { profileOver } from '../../../domain/book/orders/profile.ts';
  import { originsKnowing, type OriginFacts } from '../../../domain/book/wines/origin-facts.ts';
  import { Vocabulary } from '../../../domain/book/wines/vocabulary.ts';
  import { claimContradictions, legalCeilings } from '../../../domain/planning/contradictions.ts';
  import { labelRequirements } from '../../../domain/planning/label-words.ts';
  import { supplyFor } from '../../../domain/planning/supply.ts';
  import { claimedShares } from '../../../domain/requirements/claims.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import RecordDialog from '../../components/RecordDialog.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { blankOrder, isTaken, nameOfCopy, type Editing, type OrderBook } from '../order-book.ts';
  import ClaimFields from './ClaimFields.svelte';
  import OrderFields from './OrderFields.svelte';
  import ProfileEditor from './profile/ProfileEditor.svelte';
  import SaveAsStyle from './SaveAsStyle.svelte';
  import WineFields from './WineFields.svelte';

  interface Props {
    orderBook: OrderBook;
    editing: Editing<OrderDraft>;
    /** Called with a copy to edit instead, or with nothing on closing. */
    onnext: (next?: Editing<OrderDraft>) => void;
  }

  const { orderBook, editing, onnext }: Props = $props();
  const { id, draft: opened } = untrack(() => editing);
  const { language } = $derived(locale);
  const { orders: text, common } = $derived(locale.texts);

  let draft = $state(structuredClone(opened));
  let originFacts = $state.raw<OriginFacts>({});

  const style = $derived(orderBook.styles.find((known) => known.id === draft.styleId));
  const colour = $derived(draft.colour ?? style?.colour ?? null);
  const offer = $derived(supplyFor(orderBook.offers, colour, draft.otherColours));
  const claims = $derived({
    ...draft.claims,
    varieties: draft.claims.varieties.map((name) => name.trim()).filter(Boolean),
  });
  const wine = $derived({
    colour,
    claims,
    profile: profileOver(style?.profile, draft.profile),
    rules: orderBook.labelRules[claims.preset ?? orderBook.settings.labelPreset],
  });
  const origins = $derived(originsKnowing(originFacts, claims.origin, orderBook.origins));
  /** Afresh each time, since a vocabulary keeps the first spelling that it meets. */
  const vocabulary = (): Vocabulary => new Vocabulary(orderBook.varieties, origins);
  const warnings = liveQuery('orders.claimWarnings', () =>
    $state.snapshot({ claims, colour, otherColours: draft.otherColours, originFacts }),
  );

  // The rules may have changed since a closed order was made, which must not lock it.
  const followsLabel = $derived(draft.status === 'open');
  const others = $derived(orderBook.orders.filter((order) => order.id !== id));
  const references = $derived(others.map(({ reference }) => reference));

  let namingStyle = $state(false);

  /** The style now asks all that the order did, so that a change to it reaches the order. */
  function follow(styleId: number): void {
    Object.assign(draft, { styleId, colour: null, profile: blankOrder().profile });
  }

  function duplicate(): void {
    const reference = nameOfCopy(draft.reference, [...references, opened.reference]);
    onnext({ draft: { ...$state.snapshot(draft), reference, status: 'open' } });
  }
</script>

<div style:--wide-dialog="79rem">
  <RecordDialog
    title={id === undefined ? text.newOrder : text.orderTitle(opened.reference)}
    wide
    draft={{ ...draft, originFacts }}
    deletion={id === undefined
      ? undefined
      : { ...text.orderDeletion(opened.reference), run: () => call('orders.delete', { id }) }}
    onsubmit={() => call('orders.save', { id, order: { ...draft, claims }, originFacts })}
    onduplicate={id === undefined ? undefined : duplicate}
    onclose={() => onnext()}
  >
    <OrderFields
      bind:draft
      {offer}
      taken={isTaken(draft.reference, references)}
      customers={[...new Set(others.map(({ customer }) => customer))].filter(Boolean)}
    />
    <div class="columns">
      <div class="stack">
        <ClaimFields
          bind:claims={draft.claims}
          bind:originFacts
          {orderBook}
          warnings={followsLabel ? (warnings.value ?? []) : []}
          requirements={labelRequirements(wine, vocabulary(), orderBook.analytes, language)}
          contradictions={followsLabel
            ? claimContradictions(wine, style?.profile.shares ?? [], vocabulary(), language)
            : {}}
        />
        <TextField
          label={common.note}
          optional
          maxLength={BOOK_LIMITS.noteLength}
          bind:value={draft.note}
        />
      </div>
      <div class="stack">
        <WineFields bind:draft styles={orderBook.styles} {style} />
        <ProfileEditor
          bind:profile={draft.profile}
          inherited={style?.profile}
          {orderBook}
          {offer}
          claimed={followsLabel ? claimedShares(claims, wine.rules, vocabulary()) : []}
          ceilings={followsLabel ? legalCeilings(wine) : undefined}
        />
        <div>
          <Button variant="quiet" icon={BookmarkPlus} onclick={() => (namingStyle = true)}>
            {text.saveAsStyle}
          </Button>
        </div>
      </div>
    </div>
  </RecordDialog>
</div>

{#if namingStyle}
  <SaveAsStyle
    {colour}
    profile={wine.profile}
    styles={orderBook.styles}
    onsaved={follow}
    onclose={() => (namingStyle = false)}
  />
{/if}

<style>
  .columns {
    display: grid;
    gap: var(--space-3) 2rem;
  }

  @media (width > 70rem) {
    .columns {
      grid-template-columns: minmax(0, 3fr) minmax(0, 5fr);
    }
  }
</style>
