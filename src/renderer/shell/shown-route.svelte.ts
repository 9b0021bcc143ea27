import { on } from 'svelte/events';
import { type Route, routeOf } from '../navigation/route.ts';
import { unsavedInput } from '../navigation/unsaved-input.svelte.ts';

/** The route on screen. It follows the address, unless the user chooses to stay with their input. */
export class ShownRoute {
  #hash = $state(location.hash);

  /** Make it while a component starts: it ends with that component. */
  constructor() {
    $effect(() => on(window, 'hashchange', () => void this.#follow()));
  }

  get current(): Route {
    return routeOf(this.#hash);
  }

  /** Back cannot be prevented, so the address is put back afterwards. */
  async #follow(): Promise<void> {
    if (location.hash === this.#hash) return;
    if (await unsavedInput.giveUp(unsavedInput.onScreen())) this.#hash = location.hash;
    else location.hash = this.#hash;
  }
}
