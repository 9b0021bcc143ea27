<!-- @component The sign that stands for one of the two answers on an axis. -->
<script lang="ts" module>
  /** Around the origin. The triangle points along x. */
  export const SHAPES = {
    sameError: 'M-4.5 0 0 -4.5 4.5 0 0 4.5z',
    feasible: 'M-4 -4.5 4 0 -4 4.5z',
  };
  export const COLOURS = { sameError: 'var(--series-3)', feasible: 'var(--series-2)' };
</script>

<script lang="ts">
  import type { Reach } from '../../../../domain/asking/reach-texts.ts';

  const { of }: { of: Reach } = $props();
</script>

<svg width="10" height="10" viewBox="-5 -5 10 10" aria-hidden="true">
  <path d={SHAPES[of]} style:fill={COLOURS[of]} />
</svg>
