<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import {
    DEFAULT_LABEL_RULES,
    LABEL_PRESETS,
    type LabelPreset,
    type LabelRules,
  } from '../../../domain/book/orders/label-rules.ts';
  import type { CallResult } from '../../../main/handlers/dispatch.ts';
  import type { AnswerOf } from '../../../main/handlers/table.ts';
  import { book } from '../../book/book.svelte.ts';
  import { liveQuery } from '../../book/live-query.svelte.ts';
  import Loaded from '../../book/Loaded.svelte';
  import { call } from '../../client/index.ts';
  import Button from '../../components/Button.svelte';
  import ConfirmDialog from '../../components/ConfirmDialog.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { differ } from '../draft.ts';
  import RulesForm from './RulesForm.svelte';

  const text = $derived(locale.texts.labelRules);
  const names = $derived(locale.texts.bookTerms.market);
  const query = liveQuery('settings.page');

  let chosen = $state<string>();
  let resetting = $state<LabelPreset>();
  /** A reset also clears what is half typed. */
  let resets = $state(0);

  const tabs = $derived(
    LABEL_PRESETS.map((id) => {
      const edited = !!query.value && differ(query.value.labelRules[id], DEFAULT_LABEL_RULES[id]);
      return { id, label: names[id], edited, detail: edited ? text.edited : text.asSupplied };
    }),
  );

  const save = (preset: LabelPreset, rules: LabelRules | null): Promise<CallResult<unknown>> =>
    call('labelRules.save', { preset, rules });

  async function reset(preset: LabelPreset): Promise<CallResult<unknown>> {
    const result = await save(preset, null);
    if (result.ok) resets++;
    return result;
  }
</script>

<Loaded {query}>
  {#snippet children({ labelRules, analytes }: AnswerOf<'settings.page'>)}
    <Tabs
      label={text.presets}
      direction="vertical"
      {tabs}
      bind:selected={
        () => chosen ?? book.settings.labelPreset, (id: string | undefined) => (chosen = id)
      }
    >
      {#snippet children({ id: preset, edited }: (typeof tabs)[number])}
        <header class="row gap-4 spread">
          <p class="soft">{text.notAdvice}</p>
          <Button icon={RotateCcw} disabled={!edited} onclick={() => (resetting = preset)}>
            {text.reset}
          </Button>
        </header>
        {#key `${preset} ${resets}`}
          <RulesForm
            saved={labelRules[preset]}
            {analytes}
            onsave={(rules: LabelRules) => save(preset, rules)}
          />
        {/key}
      {/snippet}
    </Tabs>
  {/snippet}
</Loaded>

{#if resetting}
  {@const preset = resetting}
  <ConfirmDialog
    title={text.resetQuestion(names[preset])}
    confirmLabel={text.confirmReset}
    onconfirm={() => reset(preset)}
    onclose={() => (resetting = undefined)}
  >
    {text.resetAdvice}
  </ConfirmDialog>
{/if}

<style>
  header {
    margin-bottom: var(--space-3);
    padding-left: var(--space-4);
  }
</style>
