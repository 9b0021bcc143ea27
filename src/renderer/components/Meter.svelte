<!-- @component A bar that repeats, for the eye, a figure written beside it. -->
<script lang="ts">
  const { fraction }: { fraction: number } = $props();
</script>

<span class="track" aria-hidden="true">
  <span class="fill" style:width="{100 * fraction}%"></span>
</span>

<style>
  .track {
    display: inline-flex;
    width: var(--meter-width, 5rem);
    height: 6px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
    vertical-align: middle;
  }

  .fill {
    background: var(--accent);
  }
</style>
