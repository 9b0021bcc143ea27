<!-- @component How far a figure has moved. Nothing, if the move would be written as none. -->
<script lang="ts">
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    from: number | null | undefined;
    to: number | null | undefined;
    write: (value: number) => string;
    /** Where there is room for the arrow alone. */
    brief?: boolean;
  }

  const { from, to, write, brief }: Props = $props();
  const text = $derived(locale.texts.steering);
  const by = $derived.by(() => {
    if (typeof from !== 'number' || typeof to !== 'number' || write(from) === write(to)) return 0;
    return write(Math.abs(to - from)) === write(0) ? 0 : to - from;
  });
  const [direction, distance] = $derived([by > 0 ? text.up : text.down, write(Math.abs(by))]);
</script>

{#if by !== 0}
  <span class="moved figures" class:down={by < 0} title="{direction} {distance}">
    <span class="visually-hidden">{direction}</span>
    <span class:visually-hidden={brief}>{distance}</span>
  </span>
{/if}

<style>
  .moved {
    position: relative;
    display: inline-flex;
    align-items: baseline;
    gap: 3px;
    color: var(--moved);
    font-size: var(--text-small);
    font-weight: var(--weight-medium);
    line-height: 1;
    white-space: nowrap;
  }

  .moved::before {
    width: 8px;
    height: 6px;
    background: currentColor;
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
    content: '';
  }

  .down::before {
    rotate: 180deg;
  }
</style>
