export const sheetFileName = () => ({
  sheet: (number: number, revision: number) => `Transfer sheet ${number} rev ${revision}`,
  copies: { cellar: 'cellar', office: 'office' },
  withdrawn: { cancelled: 'cancelled', replaced: 'replaced' },
});

export const printedPage = () => ({
  page: (page: number, pages: number) => `Page ${page} of ${pages}`,
  spelt: '⟦U+…⟧ stands for a character that would not show in print, by its Unicode number.',
  toSign: 'Name, date and signature',
});
