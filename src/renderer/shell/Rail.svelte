<script lang="ts">
  import { LANGUAGES } from '../../domain/language/language.ts';
  import { textsFor } from '../../domain/language/texts.ts';
  import { book } from '../book/book.svelte.ts';
  import SkipLink from '../components/SkipLink.svelte';
  import { locale } from '../locale.svelte.ts';
  import { hashOf } from '../navigation/route.ts';
  import logo from './logo.svg?no-inline';
  import { SCREENS, type Screen } from './screens.ts';

  const { current }: { current: Screen } = $props();
  const text = $derived(locale.texts.shell);
</script>

<header class="rail column gap-4">
  <SkipLink />
  <img src={logo} alt="Assemblage" width="34" height="34" />
  <nav class="stack gap-1" aria-label={text.screens}>
    {#each SCREENS as screen (screen.id)}
      <a
        class="bare-control"
        href={hashOf({ screen: screen.id })}
        aria-current={screen === current ? 'page' : null}
      >
        <screen.icon size={20} strokeWidth={1.75} />
        {locale.texts[screen.topic].screenName}
        {#if screen.hasUnsaved?.()}<small class="badge tint-caution">{text.unsaved}</small>{/if}
      </a>
    {/each}
  </nav>
  <div class="languages" role="group" aria-label={text.language}>
    {#each LANGUAGES as language (language)}
      <button
        lang={language}
        aria-label="{language.toUpperCase()}, {textsFor(language).shell.languageName}"
        aria-pressed={language === locale.language}
        onclick={() => book.chooseLanguage(language)}
      >
        {language.toUpperCase()}
      </button>
    {/each}
  </div>
</header>

<style>
  .rail {
    grid-area: rail;
    align-items: center;
    width: 5.625rem;
    padding: var(--space-4) var(--space-1);
    overflow: hidden auto;
    scrollbar-width: thin;
    border-right: var(--border);
    background: var(--surface);
    font-size: var(--text-small);
    font-weight: var(--weight-medium);
  }

  nav {
    flex: 1;
    align-self: stretch;
  }

  a {
    display: grid;
    justify-items: center;
    gap: var(--space-1);
    padding: 0.375rem 0;
    color: var(--ink-soft);
    text-decoration: none;
  }

  a[aria-current] {
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: var(--weight-bold);
  }

  small {
    padding: 0 var(--space-1);
    border-radius: var(--radius);
    font-size: 0.6875rem;
  }

  .languages {
    display: flex;
    padding: 2px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }

  button {
    padding: var(--space-1) 0.4rem;
    border-radius: calc(var(--radius) - 2px);
    color: var(--ink-soft);
  }

  button[aria-pressed='true'] {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--ink);
  }
</style>
