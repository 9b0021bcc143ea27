<!--
  @component In a form that sends wine out: what it departs from, with a box that must be ticked
  before the form can be saved. With no order, it judges against the one whose wine is drawn.
-->
<script lang="ts">
  import type { ArgumentOf } from '../../main/handlers/table.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Checkbox from '../components/Checkbox.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import VerdictNotice from './VerdictNotice.svelte';

  interface Props {
    load: ArgumentOf<'sheets.judgeLoad'>;
    isAccepted?: boolean;
  }

  let { load, isAccepted = $bindable(false) }: Props = $props();
  const text = $derived(locale.texts.sheetVerdict);
  const query = liveQuery('sheets.judgeLoad', () => load);
  const verdict = $derived(query.value);

  /** A yes is for what was on the screen when it was given. */
  const shown = $derived(JSON.stringify([verdict?.departures, verdict?.unchecked]));
  $effect(() => {
    if (shown) isAccepted = false;
  });
</script>

{#if verdict}
  <VerdictNotice verdicts={[verdict]} names={verdict.names} />
  {#if !load.orderId}<Notice tone="info" title={text.unnamed(verdict.reference)} />{/if}
  {#if verdict.needsYes}
    <Checkbox label={text.accept} required bind:checked={isAccepted} />
  {/if}
{/if}
