<!-- @component A figure as it is, and as it would be. -->
<script lang="ts">
  const { from, to }: { from: string; to: string } = $props();
</script>

<span class="figures nowrap"><span class="soft nowrap">{from} →</span> <strong>{to}</strong></span>
