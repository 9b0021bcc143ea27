<script lang="ts">
  import { untrack } from 'svelte';
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import { LANGUAGES } from '../../../domain/language/language.ts';
  import { textsFor } from '../../../domain/language/texts.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import FormDialog from '../../components/FormDialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { goTo } from '../../navigation/route.ts';
  import { closeDraft, sheetRoute } from '../routes.ts';
  import Sentences from '../Sentences.svelte';
  import { describeDraft } from '../verdict-wording.ts';
  import type { Drafting } from './drafting.svelte.ts';

  const { drafting, onclose }: { drafting: Drafting; onclose: () => void } = $props();
  const text = $derived(locale.texts.sheetDraft);
  const isRevision = $derived(drafting.origin.kind === 'revision');
  const title = $derived(isRevision ? text.issueRevision : text.issue);
  const languages = LANGUAGES.map((value) => ({
    value,
    label: textsFor(value).shell.languageName,
  }));

  const former = untrack(() => drafting.draft?.former);
  let language = $state(former?.language ?? locale.language);
  let note = $state(former?.note ?? '');
  /** A yes is to the departures on show: it lapses if the book changes them. */
  let accepted = $state.raw<string[]>([]);
  const { draft } = $derived(drafting);
  const said = $derived(draft && describeDraft(draft));
  const keys = $derived(draft?.departures.map(({ key }) => key) ?? []);
  let issued: number | undefined;

  async function issue(): Promise<CallResult<unknown>> {
    const answer = await drafting.issue(language, note, accepted);
    if (answer.ok) issued = answer.value;
    return answer;
  }

  function leave(): void {
    onclose();
    if (issued === undefined) return;
    closeDraft();
    goTo(sheetRoute(issued));
  }
</script>

<FormDialog
  {title}
  submitLabel={title}
  failureTitle={text.notIssued}
  onsubmit={issue}
  onclose={leave}
>
  {#if said?.heading}
    <Notice {...said.heading}><Sentences lines={said.departures} /></Notice>
    <Checkbox
      label={text.accept}
      hint={text.acceptAdvice}
      bind:checked={
        () => keys.every((key) => accepted.includes(key)), (isYes) => (accepted = isYes ? keys : [])
      }
    />
  {/if}
  <p>{isRevision ? text.revisionAdvice : text.issueAdvice}</p>
  <TextField label={text.note} optional maxLength={BOOK_LIMITS.noteLength} bind:value={note} />
  <SelectField label={text.language} options={languages} bind:value={language} />
</FormDialog>
