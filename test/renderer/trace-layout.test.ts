import { expect, it } from 'vitest';
import { sumOf } from '../../src/domain/collections.ts';
import { layOutTrace, LOT_THICKNESS } from '../../src/renderer/tracing/layout.ts';

it('groups the smallest ends of a trace, and keeps their labels apart and inside', () => {
  const sources = [9000, 900, ...Array(20).fill(5)].map((volume) => ({ volume }));
  const layout = layOutTrace({ volume: 10_000, sources, destinations: [{ volume: 10_000 }] });
  expect(layout.sources.map(({ lines }) => lines.length)).toEqual([1, 1, 1, 1, 1, 1, 16]);
  expect(sumOf(layout.sources, ({ volume }) => volume)).toBe(10_000);
  expect(layout.destinations).toMatchObject([
    { middle: layout.height / 2, thickness: LOT_THICKNESS },
  ]);
  const edges = [-16, ...layout.sources.map(({ middle }) => middle), layout.height + 16];
  for (const [index, edge] of edges.slice(1).entries()) {
    expect(edge - edges[index]).toBeGreaterThanOrEqual(32);
  }
});
