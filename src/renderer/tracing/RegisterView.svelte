<script lang="ts">
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import FileText from '@lucide/svelte/icons/file-text';
  import { describeFailure, type Failure } from '../../domain/failures/failure.ts';
  import { CELLAR_TERMS, type Period, type Register } from '../../domain/tracing/register.ts';
  import { liveQuery } from '../book/live-query.svelte.ts';
  import Loaded from '../book/Loaded.svelte';
  import { units } from '../book/units.ts';
  import { call } from '../client/index.ts';
  import Button from '../components/Button.svelte';
  import DateField from '../components/DateField.svelte';
  import Facts from '../components/Facts.svelte';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import RegisterTables from './RegisterTables.svelte';

  let { period = $bindable() }: { period: Period } = $props();
  const { tracing: text, common } = $derived(locale.texts);
  const words = $derived(locale.texts.register);
  const query = liveQuery('register.read', () => ({ from: period.from, to: period.to }));

  const backwards = $derived(
    query.failure?.code === 'register.backwards'
      ? describeFailure(query.failure, locale.language)
      : undefined,
  );

  let saving = $state<'pdf' | 'xlsx'>();
  let failure = $state.raw<Failure>();

  async function save(format: 'pdf' | 'xlsx'): Promise<void> {
    if (saving) return;
    saving = format;
    const result = await call('register.save', { period, format, language: locale.language });
    saving = undefined;
    failure = result.ok ? undefined : result.failure;
  }

  const factsOf = ({ total }: Register): { label: string; value: string }[] =>
    CELLAR_TERMS.map(({ term, sign }) => ({
      label: `${sign} ${words.terms[term]}`,
      value: units.volume(total[term]),
    }));
</script>

<div class="stack" style:--table-height="22rem">
  <div class="row">
    <div class="fields">
      <DateField label={text.periodFrom} bind:value={period.from} />
      <DateField label={text.periodTo} bind:value={period.to} />
    </div>
    <Button
      icon={FileSpreadsheet}
      disabled={!query.value}
      aria-busy={saving === 'xlsx'}
      onclick={() => save('xlsx')}
    >
      {text.saveWorkbook}
    </Button>
    <Button
      variant="primary"
      icon={FileText}
      disabled={!query.value}
      aria-busy={saving === 'pdf'}
      onclick={() => save('pdf')}
    >
      {common.savePdf}
    </Button>
  </div>
  <FailureNotice title={text.notSaved} {failure} ondismiss={() => (failure = undefined)} />
  {#if backwards}
    <Notice tone="caution" title={backwards} />
  {:else}
    <Loaded {query}>
      {#snippet children(register: Register)}
        <Facts facts={factsOf(register)} />
        <RegisterTables {register} />
        <p class="hint">{words.method}</p>
      {/snippet}
    </Loaded>
  {/if}
</div>

<style>
  .fields {
    width: 22rem;
    margin-right: auto;
  }
</style>
