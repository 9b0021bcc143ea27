<!-- @component Names the limits that a margin would cross, and offers one that it would not. -->
<script lang="ts">
  import { describeLimits } from '../../../../domain/language/describe-limits.ts';
  import type { Guard } from '../../../../domain/plan/limits/margin.ts';
  import Button from '../../../components/Button.svelte';
  import Notice from '../../../components/Notice.svelte';
  import { locale } from '../../../locale.svelte.ts';
  import { getWorkbench } from '../../state/context.ts';
  import { getWording } from '../../wording-context.ts';
  import { subjectOf, unitOf } from './guard-words.ts';

  interface Props {
    cramped: readonly Guard[];
    widest: number | undefined;
    onnarrow: (margin: number) => void;
  }

  const MOST_EXPLAINED = 3;

  const { cramped, widest, onnarrow }: Props = $props();
  const workbench = getWorkbench();
  const wording = $derived.by(getWording());
  const text = $derived(locale.texts.margin);

  function explain(guard: Guard): string {
    const { blend, stated, guarded } = guard;
    const subject = subjectOf(guard, wording);
    if (guarded.min === undefined || guarded.max === undefined)
      return text.unbounded(blend, subject);
    const write = (level: number): string =>
      locale.format.measure(level, unitOf(guard, workbench.problem));
    const limits = describeLimits(stated, write, locale.language) ?? '';
    return text.cramped(blend, subject, limits, write(guarded.min), write(guarded.max));
  }
</script>

<Notice tone="caution" title={text.noRoom}>
  {#each cramped.slice(0, MOST_EXPLAINED) as guard, index (index)}<span>
      {explain(guard)}
    </span>{/each}
  {#if cramped.length > MOST_EXPLAINED}<span>
      {text.more(cramped.length - MOST_EXPLAINED)}
    </span>{/if}
  <span>{text.noRoomAdvice}</span>
  {#if widest}<span>
      <Button onclick={() => onnarrow(widest)}>{text.narrow(widest)}</Button>
    </span>{/if}
</Notice>

<style>
  span {
    display: block;
    margin-block: var(--space-1);
  }
</style>
