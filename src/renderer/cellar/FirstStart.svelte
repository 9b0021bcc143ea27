<script lang="ts">
  import BookPlus from '@lucide/svelte/icons/book-plus';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import type { Failure } from '../../domain/failures/failure.ts';
  import type { CallResult } from '../../main/handlers/dispatch.ts';
  import { book } from '../book/book.svelte.ts';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Page from '../components/Page.svelte';
  import { locale } from '../locale.svelte.ts';
  import { goTo, hashOf } from '../navigation/route.ts';
  import { BACKUPS_ROUTE } from '../navigation/routes.ts';
  import VesselDrawing from './map/VesselDrawing.svelte';

  const ILLUSTRATION = [
    { kind: 'barrels', content: 'red', fullness: 0.9, size: 0.5 },
    { kind: 'tank', content: 'white', fullness: 0.7, size: 0.5 },
    { kind: 'tank', content: 'red', fullness: 0.8, size: 1 },
    { kind: 'tank', content: 'rose', fullness: 0.55, size: 0.5 },
    { kind: 'barrels', content: 'white', fullness: 0.9, size: 0.5 },
  ] as const;

  const text = $derived(locale.texts.book);
  let failure = $state.raw<Failure>();

  const choices = $derived([
    {
      icon: FlaskConical,
      name: text.demo,
      advice: text.demoAdvice,
      choose: () => begin(book.openDemo()),
    },
    {
      icon: FileSpreadsheet,
      name: text.import,
      advice: text.importAdvice,
      choose: () => begin(book.start(), 'import'),
    },
    {
      icon: BookPlus,
      name: text.empty,
      advice: text.emptyAdvice,
      choose: () => begin(book.start()),
    },
  ]);

  async function begin(opening: Promise<CallResult<unknown>>, screen?: string): Promise<void> {
    const result = await opening;
    if (!result.ok) failure = result.failure;
    else if (screen) goTo({ screen });
  }
</script>

<Page title={text.welcome} subtitle={text.purpose}>
  <div class="welcome stack gap-4">
    <div class="illustration">
      {#each ILLUSTRATION as vessel, index (index)}<VesselDrawing {...vessel} />{/each}
    </div>
    <h2>{text.howToBegin}</h2>
    <FailureNotice title={text.cannotBegin} {failure} />
    <div class="fields">
      {#each choices as choice, index (index)}
        <button class="card" onclick={choice.choose}>
          <choice.icon size={22} strokeWidth={1.75} />
          <strong>{choice.name}</strong>
          <span class="soft">{choice.advice}</span>
        </button>
      {/each}
    </div>
    <p><a class="ink-accent" href={hashOf(BACKUPS_ROUTE)}>{text.fromAnotherComputer}</a></p>
    <p><a class="ink-accent" href={hashOf({ screen: 'plan' })}>{text.planOnly}</a></p>
    <p class="hint">{text.staysHere}</p>
  </div>
</Page>

<style>
  .welcome {
    width: min(100%, 58rem);
    margin: 7vh auto 0;
    text-align: center;
  }

  .illustration {
    --drawing-height: 9rem;
    display: flex;
    justify-content: center;
    margin-bottom: var(--space-4);
  }

  button {
    display: grid;
    align-content: start;
    gap: var(--space-2);
    height: 100%;
    padding: var(--space-4);
    color: var(--accent);
    text-align: left;
  }

  strong {
    color: var(--ink);
    font-size: var(--text-large);
  }
</style>
