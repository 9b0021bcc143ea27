import { z } from 'zod';
import { version1 } from './version-1.ts';

// Adds how the wines stand to their orders, and what earlier sheets were still to draw.
// Drops the label checks from the grounds: wines are judged by the book's rules of the day.

const content = version1.shape.content.extend({
  version: z.literal(2),
  findings: z.array(
    z.strictObject({
      kind: z.enum(['law', 'label', 'order', 'unchecked']),
      orderId: z.int(),
      wine: z.string(),
      vessel: z.string().nullable(),
      text: z.string(),
      isOfPrice: z.boolean(),
    }),
  ),
  drawnFirst: z.array(
    z.strictObject({
      vesselId: z.int(),
      code: z.string(),
      volume: z.int(),
      sheets: z.array(z.int()),
    }),
  ),
});

export const version2 = z.strictObject({
  content,
  grounds: version1.shape.grounds.omit({ labels: true }),
});

/** A sheet of version 1 has no findings, and is reprinted without any. */
export function fromVersion1(former: z.output<typeof version1>): z.output<typeof version2> {
  const { brief, orders } = former.grounds;
  return {
    content: { ...former.content, version: 2, findings: [], drawnFirst: [] },
    grounds: { brief, orders },
  };
}
