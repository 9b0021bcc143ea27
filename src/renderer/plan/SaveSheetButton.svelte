<!-- @component Saves the sheet of a problem file's plan, after a yes if it departs from the file. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { wordingFor } from '../../domain/plan/wording.ts';
  import { describeFindings, headlineOf } from '../../domain/scenario/describe-findings.ts';
  import type { CallResult } from '../../main/handlers/dispatch.ts';
  import type { AnswerOf } from '../../main/handlers/table.ts';
  import { call } from '../client/index.ts';
  import Button from '../components/Button.svelte';
  import ConfirmDialog from '../components/ConfirmDialog.svelte';
  import { locale } from '../locale.svelte.ts';
  import Sentences from '../sheets/Sentences.svelte';
  import { getWorkbench } from './state/context.ts';

  type Saved = CallResult<AnswerOf<'sheet.save'>>;

  const { onsaved }: { onsaved: (result: Saved) => void } = $props();
  const workbench = getWorkbench();
  const text = $derived(locale.texts.sheetDraft);
  const { problem, outcome, findings } = $derived(workbench);
  const canPrint = $derived(workbench.isSettled && outcome.assessment !== undefined);

  let isSaving = $state(false);
  let isAsking = $state(false);

  /** The page tells how it went, so the question does not. */
  async function save(acceptsDepartures: boolean): Promise<undefined> {
    const { plan } = outcome;
    if (!canPrint || !plan || isSaving) return;
    isSaving = true;
    // A problem can be large, so it is not sent twice.
    const { problem: asOpened } = workbench.unadjusted;
    const opened = asOpened === problem ? undefined : asOpened;
    const { language } = locale;
    onsaved(await call('sheet.save', { problem, plan, language, opened, acceptsDepartures }));
    isSaving = false;
  }

  function press(): void {
    if (canPrint && findings.length > 0) isAsking = true;
    else void save(false);
  }
</script>

<Button
  variant="primary"
  icon={FileDown}
  aria-busy={isSaving}
  aria-disabled={!canPrint}
  onclick={press}
>
  {locale.texts.plan.saveSheet}
</Button>

{#if isAsking}
  <ConfirmDialog
    title={headlineOf(findings, locale.language) ?? ''}
    confirmLabel={text.saveAnyway}
    onconfirm={() => save(true)}
    onclose={() => (isAsking = false)}
  >
    <Sentences
      lines={[...describeFindings(findings, wordingFor(locale.language)), text.sheetWillSay]}
    />
  </ConfirmDialog>
{/if}
