/** A timer that can be set again. */
export class Timer {
  readonly #onDue: () => void;
  #timeout: NodeJS.Timeout | undefined;
  #immediate: NodeJS.Immediate | undefined;

  constructor(onDue: () => void) {
    this.#onDue = onDue;
  }

  set(milliseconds: number): void {
    this.clear();
    this.#timeout = setTimeout(
      // If it is this process that was busy, the messages that waited are read first.
      () => (this.#immediate = setImmediate(this.#onDue)),
      Math.max(0, milliseconds),
    );
  }

  clear(): void {
    clearTimeout(this.#timeout);
    clearImmediate(this.#immediate);
  }
}
