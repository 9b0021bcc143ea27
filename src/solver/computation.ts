/**
 * A computation that yields often, so that whoever runs it can hear "stop".
 * It holds resources until it ends: run it to its end, or call `return`.
 */
export type Computation<Result> = Generator<void, Result, void>;

const SLICE_MILLISECONDS = 20;

/** Runs work to its end, and lets the event loop turn between slices. */
export async function runInSlices<Result>(work: Computation<Result>): Promise<Result> {
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < sliceEnd) continue;
    await new Promise((resume) => setImmediate(resume));
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  }
}
