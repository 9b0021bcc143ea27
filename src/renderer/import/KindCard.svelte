<!-- @component One kind of file: what it needs, what the book holds of it, and the way in. -->
<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import type { BookContents } from '../../domain/book/views/contents.ts';
  import { endingsOf } from '../../domain/file-kinds.ts';
  import { IMPORT_KINDS, type ImportKind } from '../../domain/import/fields.ts';
  import { units } from '../book/units.ts';
  import ExportMenu from '../components/ExportMenu.svelte';
  import FileButton from '../components/FileButton.svelte';
  import { locale } from '../locale.svelte.ts';

  interface Props {
    kind: ImportKind;
    contents: BookContents;
    isNext: boolean;
    onfile: (file: File) => void;
  }

  const { kind, contents, isNext, onfile }: Props = $props();
  const text = $derived(locale.texts.importing);
  const held = $derived(text.holds[kind](contents, units.volume(contents.volume)));
  const Status = $derived(held ? CircleCheck : CircleDashed);
  const id = $props.id();
</script>

<section aria-labelledby={id} aria-current={isNext ? 'step' : undefined}>
  <header>
    <span class="number" aria-hidden="true">{IMPORT_KINDS.indexOf(kind) + 1}</span>
    <h2 {id}>{locale.texts.tableNames[kind]}</h2>
  </header>
  <p>{text.purposes[kind]}</p>
  <dl>
    <dt class="hint">{text.needed}</dt>
    <dd>{text.needs[kind]}</dd>
    <dt class="hint">{text.optional}</dt>
    <dd>{text.options[kind]}</dd>
  </dl>
  <p class={['status', held ? 'held' : 'soft']}><Status size={16} />{held ?? text.holdsNothing}</p>
  <footer>
    <FileButton accept={endingsOf('table')} variant={isNext ? 'primary' : 'plain'} {onfile}>
      {text.choose[kind]}
    </FileButton>
    <ExportMenu table={{ template: kind }} label={text.template} variant="quiet" />
  </footer>
</section>

<style>
  section {
    display: grid;
    grid-row: span 5;
    grid-template-rows: subgrid;
    padding: var(--space-4) var(--space-5) var(--space-5);
    border: var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }

  section[aria-current] {
    border-color: var(--accent);
  }

  header,
  footer,
  .status {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  footer {
    flex-wrap: wrap;
  }

  .number {
    display: grid;
    place-content: center;
    width: 1.625rem;
    height: 1.625rem;
    border-radius: 50%;
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: var(--weight-bold);
  }

  [aria-current] .number {
    background: var(--accent);
    color: var(--ink-inverse);
  }

  dd {
    margin-bottom: var(--space-2);
  }

  .status {
    padding-top: var(--space-3);
    border-top: var(--border);
  }

  .held {
    color: var(--good);
    font-weight: var(--weight-medium);
  }
</style>
