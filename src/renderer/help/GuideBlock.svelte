<script lang="ts">
  import type { MarkdownBlock, MarkdownLine } from './markdown.ts';

  const { block }: { block: MarkdownBlock } = $props();
</script>

{#snippet words(line: MarkdownLine)}
  {#each line as { text, isBold }, index (index)}
    {#if isBold}<strong>{text}</strong>{:else}{text}{/if}
  {/each}
{/snippet}

{#if block.kind === 'paragraph'}
  <p>{@render words(block.line)}</p>
{:else if block.kind === 'list'}
  <svelte:element this={block.isNumbered ? 'ol' : 'ul'} class="list stack gap-1">
    {#each block.items as item (item)}<li>{@render words(item)}</li>{/each}
  </svelte:element>
{:else}
  <table>
    <thead>
      <tr>
        {#each block.head as cell (cell)}<th scope="col">{@render words(cell)}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each block.rows as row (row)}
        <tr>
          {#each row as cell (cell)}<td>{@render words(cell)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  .list {
    margin: 0;
    padding-left: var(--space-5);
    list-style: revert;
  }

  li::marker {
    color: var(--accent);
    font-weight: var(--weight-bold);
  }

  table {
    border-collapse: collapse;
    font-size: var(--text-body);
  }

  th,
  td {
    padding: var(--space-2) var(--space-4) var(--space-2) 0;
    border-bottom: var(--border);
    vertical-align: top;
  }

  th {
    border-color: var(--line-strong);
    color: var(--ink-soft);
    font-weight: var(--weight-medium);
  }
</style>
