<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { call } from '../client/index.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import { locale } from '../locale.svelte.ts';
  import { about } from './about.svelte.ts';
  import LicencesDialog from './LicencesDialog.svelte';
  import SelfTestReport from './SelfTestReport.svelte';

  const PLACES = ['book', 'log'] as const;

  const text = $derived(locale.texts.about);
  let showsLicences = $state(false);

  /** The menu can lead to another screen while it is open. */
  function close(): void {
    showsLicences = false;
    about.open = false;
  }
</script>

<svelte:window onhashchange={close} />

<div class="about">
  <Dialog bind:open={about.open} title={text.title} wide>
    <div class="stack">
      <p class="soft">{text.offline}</p>
      {#await call('application.about') then answer}
        {#if answer.ok}
          {@const { version, places, canReveal } = answer.value}
          <dl>
            <dt class="soft">{text.version}</dt>
            <dd class="figures row spread">{version}</dd>
            {#each PLACES as place (place)}
              <dt class="soft">{text.places[place]}</dt>
              <dd class="row spread">
                <span>{places[place]}</span>
                {#if canReveal}
                  <Button
                    variant="quiet"
                    icon={FolderOpen}
                    label={text.reveal}
                    onclick={() => call('application.reveal', place)}
                  />
                {/if}
              </dd>
            {/each}
          </dl>
        {:else}
          <FailureNotice title={text.unreadable} failure={answer.failure} />
        {/if}
      {/await}
      {#if about.selfTest}<SelfTestReport selfTest={about.selfTest} />{/if}
    </div>
    {#snippet actions()}
      <Button onclick={() => (showsLicences = true)}>{text.licences}</Button>
      <Button aria-busy={about.selfTest === 'running'} onclick={() => about.check()}>
        {text.check}
      </Button>
    {/snippet}
  </Dialog>
</div>

<LicencesDialog bind:open={showsLicences} />

<style>
  .about {
    --wide-dialog: 38rem;
    display: contents;
  }

  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: var(--space-2) var(--space-4);
  }

  dd {
    min-height: var(--control-height);
  }

  span {
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
