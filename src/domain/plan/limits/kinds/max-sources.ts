import type { LimitKind } from '../kind.ts';

export const maxSources: LimitKind<'wine'> = {
  of: 'wine',
  fields: { max: 'maxSources' },
  dimension: 'count',
  comesFrom: 'sources',
  standing: (_, wine) => wine.recipe.length,
  loosened: ({ value }) => value + 1,
};
