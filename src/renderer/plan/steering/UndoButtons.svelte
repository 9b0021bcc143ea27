<script lang="ts">
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import Button from '../../components/Button.svelte';
  import { locale } from '../../locale.svelte.ts';
  import { getWorkbench } from '../state/context.ts';

  const workbench = getWorkbench();
  const text = $derived(locale.texts.steering);

  /** Text that is being typed has an undo of its own. */
  function isTyping(target: EventTarget | null): boolean {
    if (!(target instanceof Element) || target.closest('[data-settled]')) return false;
    return target.closest('dialog, textarea, input:not([type=range], [type=checkbox])') !== null;
  }

  function press(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || isTyping(event.target)) return;
    const key = event.key.toLowerCase();
    if (key === 'z' && !event.shiftKey) workbench.undo();
    else if (key === 'z' || key === 'y') workbench.redo();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window onkeydown={press} />

<div>
  <Button
    variant="quiet"
    icon={Undo2}
    label={text.undo}
    aria-disabled={!workbench.canUndo}
    onclick={() => workbench.undo()}
  />
  <Button
    variant="quiet"
    icon={Redo2}
    label={text.redo}
    aria-disabled={!workbench.canRedo}
    onclick={() => workbench.redo()}
  />
</div>

<style>
  div {
    display: flex;
  }
</style>
