<!-- @component A censored level has no icon, as its `<` or `>` marks it already. -->
<script lang="ts">
  import Blend from '@lucide/svelte/icons/blend';
  import Clock from '@lucide/svelte/icons/clock';
  import EqualApproximately from '@lucide/svelte/icons/equal-approximately';
  import type { ReadingMark } from '../../domain/book/analyses/marks.ts';
  import { locale } from '../locale.svelte.ts';

  const ICONS = {
    old: Clock,
    predicted: Blend,
    estimated: EqualApproximately,
    censored: undefined,
  };

  const { mark }: { mark: ReadingMark } = $props();
  const Glyph = $derived(ICONS[mark]);
</script>

{#if Glyph}<Glyph size={12} role="img" aria-label={locale.texts.marks.names[mark]} />{/if}
