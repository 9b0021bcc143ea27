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

<section class="card" aria-labelledby={id} aria-current={isNext ? 'step' : undefined}>
  <header class="row">
    <span class="number tint-accent" aria-hidden="true">{IMPORT_KINDS.indexOf(kind) + 1}</span>
    <h2 {id}>{locale.texts.tableNames[kind]}</h2>
  </header>
  <p>{text.purposes[kind]}</p>
  <dl>
    <dt class="hint">{text.needed}</dt>
    <dd>{text.needs[kind]}</dd>
    <dt class="hint">{text.optional}</dt>
    <dd>{text.options[kind]}</dd>
  </dl>
  <p class={['status row', held ? 'ink-good medium' : 'soft']}>
    <Status size={16} />{held ?? text.holdsNothing}
  </p>
  <footer class="wrapping row">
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
  }

  section[aria-current] {
    border-color: var(--accent);
  }

  .number {
    display: grid;
    place-content: center;
    width: 1.625rem;
    height: 1.625rem;
    border-radius: 50%;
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
</style>
