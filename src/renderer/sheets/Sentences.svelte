<!-- @component The lines of a notice, each said once. -->
<script lang="ts">
  const { lines }: { lines: readonly string[] } = $props();
</script>

{#each new Set(lines) as line (line)}<span class="own-line">{line}</span>{/each}
