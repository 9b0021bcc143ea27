export const frozenBlends = () => ({ hue: 'Hue' });

export const stepNotes = () => ({
  note: (sheet: number, revision: number, step: number) =>
    `Sheet ${sheet}, revision ${revision}, step ${step}`,
});
