<!-- @component Whether the sheet still stands, after the volumes recorded and the cellar's changes. -->
<script lang="ts">
  import { describeNote } from '../../../domain/book/planning/notes.ts';
  import { wordingFor } from '../../../domain/plan/wording.ts';
  import { describeBreach } from '../../../domain/sheet/breach.ts';
  import { isOutside } from '../../../domain/sheet/laboratory.ts';
  import { describeObstacle, type Obstacle } from '../../../domain/sheet/obstacles.ts';
  import type { SheetPage } from '../../../domain/sheet/page.ts';
  import Button from '../../components/Button.svelte';
  import Notice from '../../components/Notice.svelte';
  import { recordingTexts } from '../../messages/sheet-recording.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { openDraft } from '../routes.ts';
  import Sentences from '../Sentences.svelte';
  import { levelName, stageTitle } from '../step-wording.ts';

  const { sheet }: { sheet: SheetPage } = $props();
  const text = $derived(recordingTexts(locale.language));
  const isOpen = $derived(sheet.state === 'issued' || sheet.state === 'started');
  const results = $derived(sheet.stages.flatMap(({ result }) => result ?? []));
  const breaches = $derived(results.flatMap((result) => result.breaches));
  const canMend = $derived(
    sheet.state === 'done' &&
      breaches.length > 0 &&
      sheet.orders.some(({ status }) => status === 'blended'),
  );

  const word = (obstacles: readonly Obstacle[]): string[] =>
    obstacles.map((one) => describeObstacle(one, locale.language, sheet.names.volumeUnit));
  const broken = $derived([
    ...breaches.map((breach) => describeBreach(breach, wordingFor(locale.language, sheet.names))),
    ...results.flatMap(({ labelFaults }) =>
      labelFaults.map((fault) => describeNote(fault, locale.language)),
    ),
  ]);
  const troubles = $derived(
    [
      { title: text.broken, lines: broken },
      { title: text.blocked, lines: word(sheet.obstacles) },
      { title: text.changed, lines: word(sheet.changes) },
    ].filter(({ lines }) => lines.length > 0),
  );
  const measuredOutside = $derived(
    sheet.stages.flatMap((stage) =>
      (stage.result?.levels ?? [])
        .filter((level) => isOutside(level, level.measured?.value))
        .map((level) => `${stageTitle(stage)} · ${levelName(level, sheet.names.analytes)}`),
    ),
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

{#if sheet.state === 'cancelled'}
  <Notice tone="info" title={text.cancelled}>{text.cancelledAdvice}</Notice>
{/if}
{#each troubles as { title, lines }, index (title)}
  <Notice tone="caution" {title}>
    <Sentences {lines} />
    {#snippet aside()}
      {#if index === 0}{@render offer('primary')}{/if}
    {/snippet}
  </Notice>
{:else}
  {#if sheet.deviates}
    <Notice tone="good" title={text.holds} compact>
      {#snippet aside()}{@render offer('plain')}{/snippet}
    </Notice>
  {/if}
{/each}
{#if measuredOutside.length > 0}
  <Notice tone="caution" title={text.labOutside}><Sentences lines={measuredOutside} /></Notice>
{/if}
