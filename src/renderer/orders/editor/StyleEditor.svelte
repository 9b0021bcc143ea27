<script lang="ts">
  import { untrack } from 'svelte';
  import { BOOK_LIMITS, COLOURS } from '../../../domain/book/fields.ts';
  import type { StyleDraft } from '../../../domain/book/orders/profile.ts';
  import { supplyFor } from '../../../domain/planning/supply.ts';
  import { call } from '../../client/index.ts';
  import RecordDialog from '../../components/RecordDialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { isTaken, nameOfCopy, type Editing, type OrderBook } from '../order-book.ts';
  import ProfileEditor from './profile/ProfileEditor.svelte';

  interface Props {
    orderBook: OrderBook;
    editing: Editing<StyleDraft>;
    /** Called with a copy to edit instead, or with nothing on closing. */
    onnext: (next?: Editing<StyleDraft>) => void;
  }

  const { orderBook, editing, onnext }: Props = $props();
  const { id, draft: opened } = untrack(() => editing);
  const { orders: text, common } = $derived(locale.texts);

  const draft = $state(structuredClone(opened));

  const names = $derived(orderBook.styles.flatMap((style) => (style.id === id ? [] : style.name)));
  const users = $derived(orderBook.orders.filter(({ styleId }) => styleId === id));
  const colours = $derived([
    { value: null, label: text.anyColour },
    ...COLOURS.map((value) => ({ value, label: text.colours[value] })),
  ]);

  function duplicate(): void {
    const name = nameOfCopy(draft.name, [...names, opened.name]);
    onnext({ draft: { ...$state.snapshot(draft), name } });
  }
</script>

<RecordDialog
  title={id === undefined ? text.newStyle : text.styleTitle(opened.name)}
  wide
  {draft}
  deletion={id === undefined
    ? undefined
    : { ...text.styleDeletion(opened.name), run: () => call('styles.delete', { id }) }}
  onsubmit={() => call('styles.save', { id, style: draft })}
  onduplicate={id === undefined ? undefined : duplicate}
  onclose={() => onnext()}
>
  <div class="fields">
    <TextField
      label={common.name}
      problem={isTaken(draft.name, names) ? text.taken : undefined}
      bind:value={draft.name}
    />
    <SelectField label={common.colour} options={colours} bind:value={draft.colour} />
    <TextField
      label={common.note}
      optional
      maxLength={BOOK_LIMITS.noteLength}
      bind:value={draft.note}
    />
  </div>
  {#if users.length > 0}<p class="hint">{text.styleUsedBy(users.length)}</p>{/if}
  <ProfileEditor
    bind:profile={draft.profile}
    {orderBook}
    offer={supplyFor(orderBook.offers, draft.colour)}
  />
</RecordDialog>
