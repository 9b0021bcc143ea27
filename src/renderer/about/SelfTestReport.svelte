<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { describeFailure } from '../../domain/failures/failure.ts';
  import { allPassed, verdictLine } from '../../domain/self-test.ts';
  import FailureNotice from '../components/FailureNotice.svelte';
  import Notice from '../components/Notice.svelte';
  import { locale } from '../locale.svelte.ts';
  import type { SelfTestState } from './about.svelte.ts';

  const { selfTest }: { selfTest: SelfTestState } = $props();
  const { language } = $derived(locale);
  const text = $derived({ ...locale.texts.about, ...locale.texts.selfTest });
</script>

{#if selfTest === 'running'}
  <Notice tone="busy" title={text.checking} />
{:else if selfTest.ok}
  {@const steps = selfTest.value}
  <Notice tone={allPassed(steps) ? 'good' : 'danger'} title={verdictLine(steps, language)} />
  <ul class="stack gap-1">
    {#each steps as { name, seconds, failure } (name)}
      {@const Mark = failure ? X : Check}
      <li class:failure>
        <span
          class="mark glyph ink-good"
          role="img"
          aria-label={failure ? text.failed : text.passed}
        >
          <Mark size={15} />
        </span>
        <span>{text.steps[name]}</span>
        <span class="hint figures">{text.duration(seconds)}</span>
        {#if failure}<p>{describeFailure(failure, language)}</p>{/if}
      </li>
    {/each}
  </ul>
{:else}
  <FailureNotice title={text.notChecked} failure={selfTest.failure} />
{/if}

<style>
  li {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 0 var(--space-2);
  }

  .failure,
  .failure .mark {
    color: var(--danger);
  }

  p {
    grid-column: 2 / -1;
    overflow-wrap: anywhere;
  }
</style>
