<!-- @component The range that the lots offer, with a warning if it dooms the limits or some lots. -->
<script lang="ts" generics="Value extends number">
  import type { Span } from '../../../../domain/planning/supply.ts';
  import { describeRange, type Range } from '../../../components/ranges.ts';
  import { locale } from '../../../locale.svelte.ts';

  interface Props {
    span: Span<Value> | undefined;
    /** How many lots the wine could draw on. */
    lots: number;
    asked: Range<Value>;
    write: (value: Value) => string;
  }

  const { span, lots, asked, write }: Props = $props();
  const text = $derived(locale.texts.profile);
  const warning = $derived.by(() => {
    if ((asked.min ?? asked.desired ?? asked.max) === null) return undefined;
    if (span && ((asked.min ?? -Infinity) > span.max || (asked.max ?? Infinity) < span.min)) {
      return text.outOfReach;
    }
    const unmeasured = lots - (span?.lots ?? 0);
    return unmeasured > 0 ? text.leftOut(unmeasured) : undefined;
  });
</script>

<td>
  <div class="soft figures">{span ? describeRange(span, write, locale.language) : '–'}</div>
  {#if warning}<div class="hint ink-caution">{warning}</div>{/if}
</td>

<style>
  div {
    line-height: 1.25;
  }
</style>
