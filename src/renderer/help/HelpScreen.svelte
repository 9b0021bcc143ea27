<script lang="ts">
  import { about } from '../about/about.svelte.ts';
  import Button from '../components/Button.svelte';
  import Page from '../components/Page.svelte';
  import { locale } from '../locale.svelte.ts';
  import { hashOf } from '../navigation/route.ts';
  import { guide } from './guide.ts';
  import GuideBlock from './GuideBlock.svelte';

  /** The number of the section to open at. */
  const { parameter }: { parameter?: string } = $props();
  const text = $derived(locale.texts.help);
  const sections = $derived(guide(locale.language));
  const headings: HTMLElement[] = $state([]);

  function turnTo(index: number): void {
    headings[index]?.closest('section')?.scrollIntoView();
    headings[index]?.focus({ preventScroll: true });
  }

  $effect(() => turnTo(Number(parameter)));
</script>

<Page title={text.screenName}>
  {#snippet actions()}
    <Button onclick={() => (about.open = true)}>{locale.texts.about.title}</Button>
  {/snippet}
  <div class="panes gap-4 align-top" style:grid-template-columns="15.5rem minmax(0, 50rem)">
    <nav class="in-view" aria-label={text.contents}>
      {#each sections as { title }, index (index)}
        <!-- The address does not change when the reader has scrolled away from the same section. -->
        <a href={hashOf({ screen: 'help', parameter: `${index}` })} onclick={() => turnTo(index)}>
          {title}
        </a>
      {/each}
    </nav>
    <article class="stack">
      {#each sections as { title, blocks }, index (index)}
        <section class="stack card">
          <h2 tabindex="-1" bind:this={headings[index]}>{title}</h2>
          {#each blocks as block (block)}<GuideBlock {block} />{/each}
        </section>
      {/each}
    </article>
  </div>
</Page>

<style>
  nav {
    display: grid;
  }

  a {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    outline-offset: -2px;
    color: inherit;
    font-weight: var(--weight-medium);
    text-decoration: none;
  }

  a:hover {
    background: var(--surface-sunken);
    color: var(--accent);
  }

  section {
    padding: var(--space-4) var(--space-5) var(--space-5);
    font-size: 0.875rem;
    line-height: 1.55;
  }

  h2 {
    outline: none;
    color: var(--accent);
    font-size: 1.0625rem;
  }
</style>
