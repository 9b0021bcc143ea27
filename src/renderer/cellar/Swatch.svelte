<!-- @component A wine's colour for the eye. Write its name beside it. -->
<script lang="ts">
  import type { Content } from './holdings.ts';

  const { content }: { content: Content } = $props();
</script>

<span style:background="var(--wine-{content}, none)"></span>

<style>
  span {
    display: inline-block;
    flex: none;
    width: 0.625rem;
    height: 0.625rem;
    border-radius: 50%;
    box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--ink) 25%, transparent);
  }
</style>
