import type { Translation } from '../../translation.ts';

export const sheetFileName = (): Translation<'sheetFileName'> => ({
  sheet: (number, revision) => `Fiche de transfert ${number} rév ${revision}`,
  copies: { cellar: 'cave', office: 'bureau' },
  withdrawn: { cancelled: 'annulée', replaced: 'remplacée' },
});

export const printedPage = (): Translation<'printedPage'> => ({
  page: (page, pages) => `Page ${page} sur ${pages}`,
  spelt: '⟦U+…⟧ désigne par son numéro Unicode un caractère qui ne se verrait pas à l’impression.',
  toSign: 'Nom, date et signature',
});
