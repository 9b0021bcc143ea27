import type { Translation } from '../../translation.ts';

export const frozenBlends = (): Translation<'frozenBlends'> => ({ hue: 'Teinte' });

export const stepNotes = (): Translation<'stepNotes'> => ({
  note: (sheet, revision, step) => `Fiche ${sheet}, révision ${revision}, étape ${step}`,
});
