/** A drag: any number of moves that count as one step. */
export interface Drag<Value> {
  move(value: Value): void;
  end(): void;
}

/** Time for a small search to finish, so that the plan follows a drag instead of only its end. */
const PAUSE_MS = 120;

/** Passes the first move on at once, then the latest after each pause, and the last at the end. */
export function paced<Value>(drag: Drag<Value>): Drag<Value> {
  let waiting: { value: Value } | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined;

  function passOn(): void {
    pause = waiting && setTimeout(passOn, PAUSE_MS);
    if (waiting) drag.move(waiting.value);
    waiting = undefined;
  }

  return {
    move(value) {
      waiting = { value };
      if (pause === undefined) passOn();
    },
    end() {
      clearTimeout(pause);
      if (waiting) drag.move(waiting.value);
      waiting = undefined;
      drag.end();
    },
  };
}
