import type { Millilitres, VolumeUnit } from '../../../units.ts';
import type { Formats } from '../../formats.ts';
import { importedVolume, MOST_VESSELS_NAMED } from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

const DATE_SOURCES = {
  column: ', d’après la colonne de dates du fichier',
  title: ', d’après le titre du fichier',
  footer: ', d’après la date au bas du tableau',
  choice: '',
  nothing: ', soit aujourd’hui, car le fichier n’est pas daté',
};

export const stockEvents = (f: Formats): Translation<'stockEvents'> => {
  const list = (codes: string[]): string => f.list(codes, MOST_VESSELS_NAMED);
  const levels = (p: { from: Millilitres; to: Millilitres; unit: VolumeUnit }): string =>
    `de ${importedVolume(f, p.from, p.unit)} à ${importedVolume(f, p.to, p.unit)}`;
  const named = (lot: string | null): string => (lot === null ? '' : `, ${f.quote(lot)}`);
  const unlisted = (p: { vessels: string[]; volume: Millilitres; unit: VolumeUnit }): string =>
    `Le fichier ne donne pas de volume pour ${list(p.vessels)}, où le cahier garde ${importedVolume(f, p.volume, p.unit)}`;
  return {
    dated: (p) => `Stock du ${f.date(p.day)}${DATE_SOURCES[p.from]}`,
    racked: (p) => `Soutirage de ${list(p.from)} dans ${p.to}`,
    split: (p) => `Soutirage d’une partie de ${list(p.from)} dans ${p.to}`,
    blended: (p) => `Assemblage de ${list(p.from)} dans ${p.to}`,
    gauged: (p) => `${p.vessel} passe ${levels(p)}, et son vin est tenu pour le même`,
    toppedUp: (p) =>
      `${p.vessel} passe ${levels(p)} avec un vin de provenance inconnue\u00a0: ses analyses ne valent plus`,
    emptied: (p) => `${p.vessel} vidée de ${importedVolume(f, p.from, p.unit)}`,
    renamed: (p) =>
      `Dans ${p.vessel}, ${f.quote(p.from)} est renommé ${f.quote(p.to)} et garde ses analyses`,
    lotRespelt: (p) =>
      `Dans ${p.vessel}, ${f.quote(p.to)} est tenu pour une autre graphie de ${f.quote(p.from)}`,
    redescribed: (p) => `${p.vessel} a une autre composition, et son vin est tenu pour le même`,
    newWine: (p) => `${p.vessel} contient un nouveau vin${named(p.lot)}`,
    otherWine: (p) =>
      `${p.vessel} contient un nouveau vin${named(p.lot)}, à la place ${p.former === null ? 'du précédent' : `de ${f.quote(p.former)}`}` +
      (p.hadResults ? ', dont il ne reprend pas les analyses' : ''),
    vesselRespelt: (p) => `${f.quote(p.name)} est tenu pour la cuve ${p.vessel}`,
    vesselAlike: (p) =>
      `${f.quote(p.name)} est ajouté comme nouvelle cuve, bien que ce code ressemble à ${p.vessel}`,
    isWholeCellar: (p) => `${unlisted(p)}. Couvre-t-il toute la cave\u00a0?`,
    notListed: unlisted,
    otherScale: (p) =>
      `Les ${f.number(p.count)} volumes comparables sont tous loin de ceux du cahier, d’un facteur ${f.measure(p.factor)} au moins. Vérifiez l’unité du fichier`,
    maybeTwice: (p) =>
      `Le vin de ${p.vessel} vient peut-être de ${list(p.from)}. Il est alors compté deux fois`,
    laterFile: (p) =>
      `Le cahier a déjà un stock plus récent, du ${f.date(p.day)}\u00a0: ce fichier ne change rien dans ${list(p.vessels)}`,
    laterWork: (p) =>
      `Le fichier ne change rien dans ${list(p.vessels)}, car il ne s’accorde pas avec les opérations qui le suivent dans le cahier. Vérifiez leurs dates, et la sienne`,
    beforeBook: () =>
      'Le fichier est antérieur à tout le cahier. Il modifie le stock initial, et donc celui d’aujourd’hui',
    sheetWork: (p) =>
      `Le fichier montre le travail de la fiche ${p.sheet}, qui n’est pas encore saisi\u00a0: il ne change donc rien dans ${list(p.vessels)}. Saisissez les étapes de la fiche, puis réimportez le fichier`,
    sheetCountsOn: (p) =>
      `La fiche ${p.sheet} compte sur ${p.vessel} telle qu’elle était, et sera à réviser`,
    orderLosesWine: (p) =>
      `${p.vessel} ne contient plus le vin fini de la commande ${f.quote(p.order)} tel qu’il a été fait. S’il est parti, saisissez d’abord son expédition`,
  };
};

export const stockCounts = (f: Formats): Translation<'stockCounts'> => ({
  racked: (count) => f.count(count, 'soutirage', 'soutirages'),
  blended: (count) => f.count(count, 'assemblage', 'assemblages'),
  gauged: (count) => f.count(count, 'jaugeage', 'jaugeages'),
  toppedUp: (count) => f.count(count, 'cuve complétée', 'cuves complétées'),
  emptied: (count) => f.count(count, 'cuve vidée', 'cuves vidées'),
  newWine: (count) => f.count(count, 'nouveau vin', 'nouveaux vins'),
  renamed: (count) => f.count(count, 'lot renommé', 'lots renommés'),
  redescribed: (count) => f.count(count, 'composition modifiée', 'compositions modifiées'),
  respelt: (count) => f.count(count, 'code écrit autrement', 'codes écrits autrement'),
});

export const stockStory = (f: Formats): Translation<'stockStory'> => ({
  separator: '\u00a0; ',
  noChange: 'Aucun volume ne change',
  title: 'Ce qui s’est passé en cave',
  day: 'Jour du stock',
  dayChosen: (day) => `Stock du ${f.date(day)}`,
  notAfterToday: 'Un stock ne peut pas dater d’un jour à venir.',
  change: 'Modifier',
  changeOf: (line) => `Modifier\u00a0: ${line}`,
  otherSources: 'Venu d’autres cuves…',
  sourcesOf: (vessel) => `D’où vient le vin de ${vessel}`,
  sources: 'Les cuves, avec ce qu’elles contenaient',
  sourcesAdvice: 'Chacune donne ce qu’elle a perdu. Si aucune n’est cochée, c’est un nouveau vin.',
  useSources: 'Retenir ces cuves',
  showAll: (hidden) => `En afficher ${f.number(hidden)} de plus`,
  leftOut: (count) => `et ${f.number(count)} de plus`,
});
