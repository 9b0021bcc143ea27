import { on } from 'svelte/events';

/** Something that the user has entered and that is not yet safe. */
interface Input {
  isUnsaved(): boolean;
  /** Drops it, once the user has agreed. Input without this outlives its screen, but not the window. */
  discard?(): void;
}

/** Every way of losing input passes through here, so that all of them ask the same question. */
class UnsavedInput {
  #inputs: readonly Input[] = [];
  #question = $state.raw<PromiseWithResolvers<boolean>>();

  /** Guards it until the returned function is called: return that from an effect. */
  guard(input: Input): () => void {
    this.#inputs = [...this.#inputs, input];
    return () => (this.#inputs = this.#inputs.filter((other) => other !== input));
  }

  /** The host words the question: a browser in its own way, and Electron in a system dialog. */
  guardWindow(): () => void {
    return on(window, 'beforeunload', (event) => {
      if (this.#inputs.some((input) => input.isUnsaved())) event.preventDefault();
    });
  }

  /** What leaving the screen would lose. */
  onScreen(): Input[] {
    return this.#inputs.filter((input) => input.discard && input.isUnsaved());
  }

  /** Asks if need be, then discards all of these or none. */
  async giveUp(inputs: readonly Input[]): Promise<boolean> {
    if (!(await this.mayLose(inputs))) return false;
    for (const input of inputs) input.discard?.();
    return true;
  }

  async mayLose(inputs: readonly Input[]): Promise<boolean> {
    if (!inputs.some((input) => input.isUnsaved())) return true;
    this.#question ??= Promise.withResolvers();
    return this.#question.promise;
  }

  get isAsking(): boolean {
    return this.#question !== undefined;
  }

  answer(mayLose: boolean): void {
    this.#question?.resolve(mayLose);
    this.#question = undefined;
  }
}

export const unsavedInput = new UnsavedInput();
