export const expectedWine = () => ({
  expectedOf: (wine: string) => `What to expect of ${wine}`,
  analysis: 'Analysis',
  expected: 'Expected',
  measured: 'Measured',
  estimate: '≈ marks an estimate: it blends by volume only roughly.',
  outside: 'outside',
  between: (min: string, max: string) => `${min} to ${max}`,
  unknown: 'unknown',
  others: (count: number) => `(${count} others)`,
});
