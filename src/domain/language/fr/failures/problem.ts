import type { UnknownName } from '../../en/failures/problem.ts';
import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

const KINDS = {
  number: 'un nombre',
  int: 'un nombre entier',
  string: 'un texte entre guillemets',
  boolean: 'true ou false',
  array: 'une liste, [ … ]',
  object: 'un objet, { … }',
};

const SIZES = {
  routes: 'les trajets de ses vins de base à ses vins',
  coefficients: 'les limites des vins multipliées par leurs sources',
  comparisons: 'les limites de parts multipliées par les parts des compositions',
};

export const problemCauses = (f: Formats): Translation<'problemCauses'> => {
  const hint = ({ suggestion }: UnknownName): string =>
    suggestion === undefined ? '' : ` (vouliez-vous dire ${f.quote(suggestion)}\u00a0?)`;
  return {
    emptyFile: () => 'le fichier est vide',
    tooLarge: (p) => `le fichier dépasse ${p.megabytes} Mo`,
    notUnicode: () => 'le fichier n’est pas un texte Unicode\u00a0; enregistrez-le en UTF-8',
    syntax: (p) => `ce n’est pas du JSON valide\u00a0: ${f.quote(p.found)} est inattendu`,
    unclosedText: (p) =>
      `ce n’est pas du JSON valide\u00a0: le texte ${p.found} n’a pas de guillemet fermant sur sa ligne`,
    badEscape: (p) =>
      `ce n’est pas du JSON valide\u00a0: une barre oblique inverse de ${p.found} doit être doublée`,
    cutShort: () => 'ce n’est pas du JSON valide\u00a0: le fichier s’arrête trop tôt',
    tooDeep: (p) => `l’imbrication dépasse ${p.depth} niveaux`,
    tooManyValues: (p) => `le fichier contient plus de ${f.number(p.limit)} valeurs`,
    endlessToken: (p) => `un texte ou une suite d’espaces dépasse ${f.number(p.limit)} caractères`,
    repeatedField: (p) => `le champ ${f.quote(p.name)} figure deux fois`,
    unknownField: (p) => `champ inconnu ${f.quote(p.name)}${hint(p)}`,
    missingField: () => 'ce champ obligatoire est absent',
    wrongKind: (p) => `il faut ${KINDS[p.expected]}, et non ${p.found}`,
    notOneOf: (p) => `doit valoir ${p.allowed.join(' ou ')}, et non ${p.found}`,
    atLeast: (p) => `doit valoir au moins ${p.limit}, et non ${p.found}`,
    above: (p) => `doit dépasser ${p.limit}, or il vaut ${p.found}`,
    atMost: (p) => `doit valoir au plus ${f.number(p.limit)}, et non ${p.found}`,
    hugeNumber: () => 'ce nombre est trop grand',
    empty: () => 'ne doit pas être vide',
    tooLong: (p) => `dépasse ${f.number(p.limit)} caractères`,
    tooMany: (p) => `compte plus de ${f.number(p.limit)} éléments`,
    tooComplex: (p) =>
      `le problème est trop grand\u00a0: ${SIZES[p.what]} dépassent ${f.number(p.limit)}\u00a0; planifiez moins de vins ou de cuves à la fois`,
    repeatedId: (p) => `l’identifiant ${f.quote(p.id)} sert deux fois`,
    reservedId: () => `${f.quote('price')} est réservé au prix des vins de base`,
    unknownAnalyte: (p) => `${f.quote(p.name)} n’est pas dans la liste des paramètres${hint(p)}`,
    unknownTarget: (p) => `aucun vin n’a l’identifiant ${f.quote(p.name)}${hint(p)}`,
    unknownSource: (p) => `aucun vin de base n’a l’identifiant ${f.quote(p.name)}${hint(p)}`,
    crossed: (p) => `${p.low} (${p.lowValue}) dépasse ${p.high} (${p.highValue})`,
    sharesOverOne: (p) => `la somme des parts vaut ${f.number(p.total)}, soit plus de 1`,
    needsMinimumVolume: () => 'l’objectif de profil exige un volume minimal supérieur à 0',
    missingValue: (p) =>
      `la valeur de ${f.quote(p.analyte)} manque, or le vin ${f.quote(p.wine)} en a besoin`,
    missingPrice: () => 'le prix manque, or l’objectif de coût en a besoin',
    denominatorNotPositive: (p) =>
      `${f.quote(p.analyte)} doit dépasser 0, car il est le diviseur d’un rapport du vin ${f.quote(p.wine)}`,
    secondInPlaceSource: () => 'un vin ne peut être assemblé sur place que dans une seule cuve',
    secondInPlaceWine: (p) => `le vin ${f.quote(p.wine)} est déjà assemblé dans cette cuve`,
    nestedPreblend: () =>
      'un pré-assemblage se remplit de vins de base, et non d’un pré-assemblage',
    inPreblend: () =>
      'un vin peut être assemblé sur place dans un vin de base, mais pas dans un pré-assemblage',
  };
};
