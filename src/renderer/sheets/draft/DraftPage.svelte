<script lang="ts">
  import Stamp from '@lucide/svelte/icons/stamp';
  import { untrack } from 'svelte';
  import type { PlanOrRevision } from '../../../domain/cellar-work/sheet/planning.ts';
  import Button from '../../components/Button.svelte';
  import Page from '../../components/Page.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { hashOf } from '../../navigation/route.ts';
  import { sheetRoute } from '../routes.ts';
  import StagePanel from '../StagePanel.svelte';
  import Destinations from './Destinations.svelte';
  import { Drafting } from './drafting.svelte.ts';
  import DraftVerdict from './DraftVerdict.svelte';
  import DraftWarnings from './DraftWarnings.svelte';
  import IssueDialog from './IssueDialog.svelte';

  const props: { origin: PlanOrRevision } = $props();
  const origin = untrack(() => props.origin);
  const drafting = new Drafting(origin);
  const { draft } = $derived(drafting);
  const { sheetDraft: text, common } = $derived(locale.texts);
  const revised = origin.kind === 'revision' ? origin : undefined;

  let issuing = $state(false);
</script>

<Page
  title={revised ? text.revisionTitle(revised.sheet, revised.revision + 1) : text.title}
  subtitle={revised ? text.revisionSubtitle : text.subtitle}
  back={{
    href: hashOf(revised ? sheetRoute(revised.sheet) : { screen: 'plan' }),
    label: common.back,
  }}
>
  {#snippet actions()}
    <Button
      variant="primary"
      icon={Stamp}
      aria-disabled={!drafting.canIssue}
      onclick={() => (issuing = drafting.canIssue)}
    >
      {revised ? text.issueRevision : text.issue}
    </Button>
  {/snippet}

  <DraftVerdict {drafting} />
  {#if draft}
    <Destinations {drafting} {draft} />
    {#if !drafting.failure}
      <div class="stack" class:pale={drafting.isBusy}>
        <DraftWarnings {draft} />
        {#each draft.stages as stage, index (index)}
          {@const blend = draft.blends.find(({ destination }) => destination.blend === stage.blend)}
          <StagePanel
            stage={{ ...stage, isPreblend: blend?.isPreblend ?? false }}
            lines={stage.steps.map((step) => ({ step }))}
          />
        {/each}
      </div>
    {/if}
  {/if}
</Page>

{#if issuing}<IssueDialog {drafting} onclose={() => (issuing = false)} />{/if}

<style>
  .pale {
    opacity: 0.4;
    transition: opacity 0.15s 0.15s;
  }
</style>
