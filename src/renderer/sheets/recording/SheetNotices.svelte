<!-- @component The one verdict on a sheet's wines, and what hinders its steps. The worst leads. -->
<script lang="ts">
  import { localDay } from '../../../domain/book/days.ts';
  import type { SheetPage } from '../../../domain/cellar-work/recording/page.ts';
  import { describeBreach } from '../../../domain/cellar-work/sheet/breach.ts';
  import {
    describeObstacle,
    type SheetObstacle,
  } from '../../../domain/cellar-work/sheet/obstacles.ts';
  import { wordingFor } from '../../../domain/plan/wording.ts';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { openDraft } from '../routes.ts';
  import Sentences from '../Sentences.svelte';
  import VerdictNotice from '../VerdictNotice.svelte';

  const { sheet }: { sheet: SheetPage } = $props();
  const text = $derived(locale.texts.sheetRecording);
  const words = $derived(locale.texts.sheetVerdict);
  const isOpen = $derived(sheet.state === 'issued' || sheet.state === 'started');
  const verdicts = $derived(
    sheet.orders.flatMap(({ verdict, reference }) => (verdict ? { ...verdict, reference } : [])),
  );
  const departs = $derived(verdicts.some(({ departures }) => departures.length > 0));
  const isAllChecked = $derived(verdicts.every(({ unchecked }) => unchecked.length === 0));
  const canMend = $derived(
    sheet.state === 'done' &&
      sheet.orders.some(({ verdict, waiting }) => verdict?.departures.length && waiting.length),
  );

  const word = (obstacles: readonly SheetObstacle[]): string[] =>
    obstacles.map((one) => describeObstacle(one, locale.language, sheet.names.volumeUnit));
  const offPreblends = $derived(
    sheet.stages
      .flatMap(({ isPreblend, result }) => (isOpen && isPreblend && result?.breaches) || [])
      .map((breach) => describeBreach(breach, wordingFor(locale.language, sheet.names))),
  );
  const troubles = $derived(
    [
      { title: text.blocked, lines: word(sheet.obstacles) },
      { title: text.offPreblend, lines: offPreblends },
      { title: text.changed, lines: word(sheet.changes) },
    ].filter(({ lines }) => lines.length > 0),
  );

  const misdated = $derived(
    sheet.stages.flatMap(({ vessel: { code }, result }) => {
      const today = localDay(new Date());
      const future = result?.levels.find(
        ({ measured }) => measured && measured.date > today,
      )?.measured;
      if (future) return text.sampledInFuture(code, future.date);
      return result?.sampledEmptyOn ? text.sampledEmpty(code, result.sampledEmptyOn) : [];
    }),
  );

  function replan(): void {
    openDraft({ kind: 'revision', sheet: sheet.number, revision: sheet.content.revision });
  }
</script>

{#snippet offer(variant: 'primary' | 'plain')}
  {#if isOpen || canMend}
    <Button {variant} onclick={replan}>{isOpen ? text.replan : text.mend}</Button>
  {/if}
{/snippet}

{#snippet offerIfMoved()}
  {#if isOpen && sheet.deviates && troubles.length === 0}{@render offer('plain')}{/if}
{/snippet}

{#if departs}
  <VerdictNotice {verdicts} names={sheet.names}>
    {#snippet aside()}{@render offer('primary')}{/snippet}
  </VerdictNotice>
{/if}
{#if sheet.state === 'cancelled'}
  <Notice tone="info" title={text.cancelled}>{text.cancelledAdvice}</Notice>
{/if}
{#each troubles as { title, lines }, index (title)}
  <Notice tone="caution" {title}>
    <Sentences {lines} />
    {#snippet aside()}
      {#if index === 0 && !departs}{@render offer('primary')}{/if}
    {/snippet}
  </Notice>
{/each}
{#if misdated.length > 0}
  <Notice tone="caution" title={text.misdated}><Sentences lines={misdated} /></Notice>
{/if}
{#if !departs && !isAllChecked}
  <VerdictNotice {verdicts} names={sheet.names} aside={offerIfMoved} />
{:else if !departs && troubles.length + misdated.length === 0 && verdicts.length > 0}
  <Notice tone="good" title={isOpen ? words.willMeet : words.meets} compact aside={offerIfMoved} />
{/if}
