<script lang="ts">
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import { LANGUAGES } from '../../../domain/language/language.ts';
  import type { Result } from '../../client/index.ts';
  import FormDialog from '../../components/FormDialog.svelte';
  import SelectField from '../../components/SelectField.svelte';
  import TextField from '../../components/TextField.svelte';
  import { draftTexts } from '../../messages/sheet-draft.ts';
  import { shellTexts } from '../../messages/shell.ts';
  import { locale } from '../../shell/locale.svelte.ts';
  import { goTo } from '../../shell/navigation.ts';
  import { closeDraft, sheetRoute } from '../routes.ts';
  import type { Drafting } from './drafting.svelte.ts';

  const { drafting, onclose }: { drafting: Drafting; onclose: () => void } = $props();
  const text = $derived(draftTexts(locale.language));
  const isRevision = $derived(drafting.origin.kind === 'revision');
  const title = $derived(isRevision ? text.issueRevision : text.issue);
  const languages = LANGUAGES.map((value) => ({ value, label: shellTexts(value).languageName }));

  let language = $state(locale.language);
  let note = $state('');
  let issued: number | undefined;

  async function issue(): Promise<Result<unknown>> {
    const answer = await drafting.issue(language, note);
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
  <p>{isRevision ? text.revisionAdvice : text.issueAdvice}</p>
  <TextField label={text.note} optional maxLength={BOOK_LIMITS.noteLength} bind:value={note} />
  <SelectField label={text.language} options={languages} bind:value={language} />
</FormDialog>
