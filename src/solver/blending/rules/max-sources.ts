import { usesOf } from '../arc.ts';
import type { ModelRule } from '../context.ts';

export const maxSources: ModelRule = {
  needsIndicators: (_problem, { maxSources: most = Infinity }, sourceCount) => most < sourceCount,
  addReceiverRows({ builder }, { maxSources: most = Infinity }, arcs) {
    if (most < arcs.length) builder.atMost(usesOf(arcs, 1), most);
  },
};
