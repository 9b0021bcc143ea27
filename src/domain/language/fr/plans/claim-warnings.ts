import type { Formats } from '../../formats.ts';
import { MOST_VESSELS_NAMED } from '../../phrases.ts';
import type { Translation } from '../../translation.ts';

export const claimWarnings = (f: Formats): Translation<'claimWarnings'> => ({
  absent: (p) => `Aucun lot utilisable pour ce vin ne contient ${f.quote(p.name)}.`,
  misspelt: (p) =>
    `Aucun lot utilisable pour ce vin ne contient ${f.quote(p.name)}. Vouliez-vous dire ${f.quote(p.meant)}\u00a0?`,
  otherProtection: (p) =>
    `Les lots viennent de ${f.list(p.others)}, que le cahier de cave distingue de ${f.quote(p.name)}. Corrigez la mention, ou le type des origines dans les réglages.`,
  tooLittle: (p) =>
    `L’étiquette exige ${f.percent(p.needed, 2)} de ${f.quote(p.name)}, et le meilleur lot en a ${f.percent(p.best, 2)}.`,
  alcohol: (p) =>
    `Pour afficher ${f.measure(p.stated, '% vol')}, il faut de ${f.number(p.min)} à ${f.number(p.max)}, et les lots titrent de ${f.measure(p.lowest)} à ${f.measure(p.highest)}.`,
  unplaced: (p) =>
    `Le cahier de cave ignore le pays de ${f.list(p.origins, MOST_VESSELS_NAMED)}\u00a0: ce vin ne compte donc pas pour ${f.quote(p.country)}. Situez chaque origine dans les réglages.`,
  needsOrigin: () =>
    'Selon ces règles, une étiquette qui cite un cépage doit aussi revendiquer une origine.',
  originKind: (p) =>
    `Le cahier de cave ignore le type de l’origine ${f.quote(p.origin)}\u00a0: l’étiquette risque de rester invérifiable. Indiquez-le dans la commande.`,
  country: (p) =>
    `Le cahier de cave ignore le pays de ${f.quote(p.origin)}\u00a0: tout vin d’ailleurs rend l’étiquette invérifiable. Indiquez ce pays dans la commande.`,
  protection: (p) =>
    `La commande revendique ${f.quote(p.origin)} comme AOP ou aire viticole, mais le cahier de cave en fait une IGP, un État ou un comté.`,
});
