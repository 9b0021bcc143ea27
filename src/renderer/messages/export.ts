import { catalogue } from '../../domain/language/catalogue.ts';

export const exportTexts = catalogue(
  () => ({
    export: 'Export',
    exportNamed: (name: string) => `Export: ${name}`,
    formats: { xlsx: 'Excel workbook (.xlsx)', csv: 'CSV text (.csv)' },
    saveAs: 'Save as',
    notSaved: 'The file was not saved',
  }),
  () => ({
    export: 'Exporter',
    exportNamed: (name) => `Exporter\u00a0: ${name}`,
    formats: { xlsx: 'Classeur Excel (.xlsx)', csv: 'Texte CSV (.csv)' },
    saveAs: 'Enregistrer sous',
    notSaved: 'Le fichier n’a pas été enregistré',
  }),
);
