const SERIES_TOKENS = 6;

/** A CSS colour that tells one series of data from its neighbours. Label the series as well. */
export function seriesColour(index: number): string {
  return `var(--series-${(index % SERIES_TOKENS) + 1})`;
}
