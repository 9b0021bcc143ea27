/** A timer that can be set again. */
export class Alarm {
  readonly #ring: () => void;
  #timeout: NodeJS.Timeout | undefined;
  #immediate: NodeJS.Immediate | undefined;

  constructor(ring: () => void) {
    this.#ring = ring;
  }

  set(milliseconds: number): void {
    this.clear();
    this.#timeout = setTimeout(
      // If it is this process that was busy, the messages that waited are read first.
      () => (this.#immediate = setImmediate(this.#ring)),
      Math.max(0, milliseconds),
    );
  }

  clear(): void {
    clearTimeout(this.#timeout);
    clearImmediate(this.#immediate);
  }
}
