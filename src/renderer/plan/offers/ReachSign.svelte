<!-- @component The sign that stands for one of the two answers on an axis. -->
<script lang="ts">
  import type { Reach } from '../../../domain/asking/reach.ts';
  import { COLOURS, SHAPES } from './reach-signs.ts';

  const { of }: { of: Reach } = $props();
</script>

<svg width="10" height="10" viewBox="-5 -5 10 10" aria-hidden="true">
  <path d={SHAPES[of]} style:fill={COLOURS[of]} />
</svg>
