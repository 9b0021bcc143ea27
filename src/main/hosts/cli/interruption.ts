/**
 * From now on, Ctrl-C and a request to terminate abort the signal instead of ending the process.
 * A second one changes nothing: npm repeats the first, and that must not cost the user a plan.
 */
export function catchInterruption(): AbortSignal {
  const interruption = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort());
  return interruption.signal;
}
