import type { Translation } from '../../translation.ts';

export const breaches = (): Translation<'breaches'> => ({
  volume: 'Volume',
  pumping: 'Les étapes dépassent une limite de la pompe ou d’une cuve.',
  breach: (what, value, limit, isOver) =>
    `${what}\u00a0: ${value}, pour ${isOver ? 'au plus' : 'au moins'} ${limit}.`,
});
