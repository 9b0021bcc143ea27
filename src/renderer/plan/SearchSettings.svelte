<script lang="ts">
  import { DEFAULT_TIME_LIMIT, LP_ENGINES } from '../../domain/plan/plan.ts';
  import Button from '../components/Button.svelte';
  import Dialog from '../components/Dialog.svelte';
  import SelectField from '../components/SelectField.svelte';
  import { locale } from '../locale.svelte.ts';
  import { searchOptions } from './state/options.svelte.ts';

  const TIME_LIMITS = [2, 10, 30, DEFAULT_TIME_LIMIT, 300, 900, 3600];

  let { open = $bindable() }: { open: boolean } = $props();
  const text = $derived(locale.texts.plan);
</script>

<Dialog bind:open title={text.settings}>
  <div class="stack">
    <SelectField
      label={text.timeLimit}
      hint={text.timeLimitHint}
      options={TIME_LIMITS.map((value) => ({ value, label: text.duration(value) }))}
      bind:value={searchOptions.timeLimit}
    />
    <SelectField
      label={text.engine}
      hint={text.engineHint}
      options={LP_ENGINES.map((value) => ({ value, label: text.engines[value] }))}
      bind:value={searchOptions.engine}
    />
  </div>
  {#snippet actions()}
    <Button variant="primary" onclick={() => (open = false)}>{text.done}</Button>
  {/snippet}
</Dialog>
