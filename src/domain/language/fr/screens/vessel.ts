import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const vessel = (f: Formats): Translation<'vessel'> => ({
  back: 'Retour à la cave',
  edit: 'Modifier la cuve',
  code: 'Code',
  kind: 'Type',
  heel: 'Fond',
  heelHint: 'Ce que la pompe n’atteint pas.',
  heelTooLarge: 'Supérieur à la capacité.',
  holdsWine: 'Elle contient déjà du vin',
  holdsWineHint: 'Vous saisirez ensuite son stock initial.',
  retiredHint: 'Elle quitte le plan de cave et garde son historique. Elle doit être vide.',
  delete: 'Supprimer',
  deleteTitle: (code) => `Supprimer ${code}\u00a0?`,
  deleteAdvice: 'Cette suppression est définitive.',
  deleteConfirm: 'Supprimer la cuve',
  keptForHistory: 'Une cuve qui a un historique ne peut pas être supprimée.',
  editLot: 'Modifier le lot',
  noPrice: 'Inconnu',
  transferOut: 'Transférer ce vin',
  trace: 'Tracer ce vin',
  traceLast: 'Tracer son dernier vin',
  isEmpty: (code) => `${code} est vide`,
  emptyAdvice: 'Le vin arrive par le stock initial, par une entrée ou par un transfert.',
  retiredAdvice: 'Cette cuve est hors service. Modifiez-la pour la remettre en service.',
  details: 'Détails de la cuve',
  analyses: 'Analyses',
  composition: 'Composition',
  history: 'Historique',
  jointShares: 'Parts détaillées',
  noComposition:
    'Ses cépages, son millésime et son origine sont inconnus. Modifiez le lot pour les indiquer.',
  noAnalyses: 'Ce vin n’a pas encore d’analyse',
  noAnalysesAdvice:
    'Saisissez ou collez des résultats dans l’écran des analyses, ou importez le fichier d’un laboratoire. Un assemblage n’a de valeur calculée que si tous ses composants en ont une.',
  enterAnalyses: 'Saisir des analyses',
  latestLevels: 'Dernières valeurs',
  result: 'Résultat',
  remarks: 'Remarques',
  overTime: (analyte) => `${analyte}\u00a0: évolution`,
  strays: (count) =>
    count === 1
      ? 'Un résultat ne se rapporte à aucun vin'
      : `${f.number(count)} résultats ne se rapportent à aucun vin`,
  straysAdvice: (days) =>
    `La cuve était vide le ${f.list(days.map((day) => f.date(day)))}. Vérifiez les dates des analyses et des opérations.`,
});
