<script lang="ts">
  import AboutDialog from '../about/AboutDialog.svelte';
  import BookBanner from '../book/BookBanner.svelte';
  import Button from '../components/Button.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import FileDrop from './FileDrop.svelte';
  import { showMenu } from './host.ts';
  import Rail from './Rail.svelte';
  import { SCREENS } from './screens.ts';
  import { ShownRoute } from './shown-route.svelte.ts';
  import UnsavedQuestion from './UnsavedQuestion.svelte';

  const { shell: text, common } = $derived(locale.texts);
  const shown = new ShownRoute();
  const route = $derived(shown.current);
  const screen = $derived(SCREENS.find(({ id }) => id === route.screen) ?? SCREENS[0]);

  $effect(() => {
    document.documentElement.lang = locale.language;
    showMenu(locale.language);
  });
</script>

<div class="shell">
  <Rail current={screen} />
  <BookBanner />
  <main>
    {#key screen}
      <svelte:boundary onerror={(error) => reportError(error)}>
        <screen.view parameter={route.parameter} />
        {#snippet failed(error, reset)}
          <div class="broken">
            <Notice tone="danger" title={text.brokenScreen}>
              {String(error)}
              {#snippet aside()}<Button onclick={reset}>{common.tryAgain}</Button>{/snippet}
            </Notice>
          </div>
        {/snippet}
      </svelte:boundary>
    {/key}
  </main>
</div>

<FileDrop />
<AboutDialog />
<UnsavedQuestion />

<style>
  .shell {
    display: grid;
    grid-template:
      'rail banner' auto
      'rail main' minmax(0, 1fr) / auto minmax(0, 1fr);
    height: 100vh;
  }

  main {
    position: relative;
    grid-area: main;
    container-type: size;
    overflow-y: auto;
    scroll-padding-top: var(--header-height);
    scrollbar-gutter: stable;
  }

  .broken {
    padding: var(--space-5);
  }
</style>
