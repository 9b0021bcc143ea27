<!-- @component Lines of fields under shared headings, which the user can add and remove. -->
<script lang="ts" generics="Line">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick, type Snippet } from 'svelte';
  import { BOOK_LIMITS } from '../../../domain/book/fields.ts';
  import Button from '../../components/Button.svelte';
  import { locale } from '../../locale.svelte.ts';

  interface Props {
    label: string;
    /** `width` is a CSS grid track. */
    columns: readonly { heading: string; width: string }[];
    lines: Line[];
    fewest?: number;
    addLabel: string;
    newLine: () => Line;
    /** One element for each column. */
    children: Snippet<[line: Line, index: number]>;
    summary?: string;
  }

  let {
    label,
    columns,
    lines = $bindable(),
    fewest = 0,
    addLabel,
    newLine,
    children,
    summary,
  }: Props = $props();
  const text = $derived(locale.texts.operations);
  let group = $state<HTMLElement>();

  async function change(next: Line[], focus: string): Promise<void> {
    lines = next;
    await tick();
    group?.querySelector<HTMLElement>(focus)?.focus();
  }

  const add = (): Promise<void> =>
    change([...lines, newLine()], ':nth-last-child(1 of .line) :is(input, select)');
  const remove = (index: number): Promise<void> =>
    change(lines.toSpliced(index, 1), 'footer button');
</script>

<div
  role="group"
  aria-label={label}
  style:grid-template-columns="{columns.map(({ width }) => width).join(' ')} auto"
  bind:this={group}
>
  <header class="medium grid-line align-top" aria-hidden="true">
    {#each columns as { heading }, index (index)}<span>{heading}</span>{/each}
  </header>
  {#each lines as line, index (line)}
    <div class="grid-line align-top">
      {@render children(line, index)}
      <Button
        variant="quiet"
        icon={X}
        label={text.removeLine(index + 1)}
        disabled={lines.length <= fewest}
        onclick={() => remove(index)}
      />
    </div>
  {/each}
  <footer>
    <Button
      variant="quiet"
      icon={Plus}
      disabled={lines.length >= BOOK_LIMITS.listLength}
      onclick={add}
    >
      {addLabel}
    </Button>
    <span class="hint figures">{summary}</span>
  </footer>
</div>

<style>
  [role='group'] {
    display: grid;
    gap: var(--space-1) var(--space-2);
    padding: var(--space-2) var(--space-2) var(--space-1) var(--space-3);
    border-radius: var(--radius-large);
    background: var(--paper);
  }

  footer {
    display: flex;
    grid-column: 1 / -2;
    align-items: center;
    justify-content: space-between;
    margin-left: calc(-1 * var(--space-2));
  }
</style>
