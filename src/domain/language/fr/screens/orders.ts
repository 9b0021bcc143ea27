import type { Formats } from '../../formats.ts';
import type { Translation } from '../../translation.ts';

export const orders = (f: Formats): Translation<'orders'> => ({
  screenName: 'Commandes',
  views: 'Commandes et styles',
  openCount: (count) =>
    count === 0
      ? 'Aucune commande en cours'
      : `${f.count(count, 'commande', 'commandes')} en cours`,
  shown: (count) => f.count(count, 'commande', 'commandes'),
  search: 'Chercher une commande',
  searchable: 'Référence, client, étiquette…',
  anyStatus: 'Tous les états',
  noMatch: 'Aucune commande ne correspond. Changez la recherche ou l’état.',
  select: (reference) => `Cocher ${reference}`,
  clearSelection: 'Tout décocher',
  late: 'En retard',
  noOrders: 'Pas encore de commande',
  noOrdersAdvice:
    'Une commande est un vin à faire, pour un client ou pour votre gamme\u00a0: son volume, son étiquette et son profil.',
  firstOrder: 'Ajouter la première commande',
  importOrders: 'Importer d’un tableur',
  newOrder: 'Nouvelle commande',
  orderTitle: (reference) => `Commande ${reference}`,
  reference: 'Référence',
  customer: 'Client',
  dueDate: 'Échéance',
  statuses: {
    open: 'En cours',
    blended: 'Assemblée',
    dispatched: 'Expédiée',
    cancelled: 'Annulée',
  },
  volumes: { min: 'Volume minimal', desired: 'Volume souhaité', max: 'Volume maximal' },
  needsVolume: 'Indiquez au moins un volume.',
  maxPrice: 'Prix plafond',
  inStock: (lots, volume, prices) =>
    lots === 0
      ? 'Aucun lot de la cave ne peut encore entrer dans ce vin.'
      : `Elle peut puiser dans ${f.count(lots, 'lot', 'lots')}\u00a0: ${volume}${prices ? `, de ${prices[0]} à ${prices[1]}` : ''}.`,
  label: 'Étiquette',
  colours: { red: 'Rouge', white: 'Blanc', rose: 'Rosé' },
  anyColour: 'Toute couleur',
  asStyle: (colour) => `${colour}, comme le style`,
  alsoTakes: {
    red: 'Admettre les lots rouges',
    white: 'Admettre les lots blancs',
    rose: 'Admettre les lots rosés',
  },
  maxSources: 'Cuves au plus',
  importanceHint: '2 compte le double de 1.',
  taken: 'Ce nom est déjà pris.',
  orderDeletion: (reference) => ({
    question: `Supprimer la commande ${f.quote(reference)}\u00a0?`,
    advice: `Pour en garder la trace, donnez-lui plutôt l’état ${f.quote('Annulée')}.`,
    confirmLabel: 'Supprimer la commande',
  }),
  styles: 'Styles de vin',
  style: 'Style',
  noStyle: 'Aucun',
  noStyles: 'Pas encore de style',
  noStylesAdvice:
    'Un style est un profil que vous refaites souvent. Décrivez-le une fois, et chaque commande qui l’utilise en hérite.',
  firstStyle: 'Ajouter le premier style',
  newStyle: 'Nouveau style',
  saveAsStyle: 'Enregistrer comme style',
  saveAsStyleAdvice:
    'Le style reprend la couleur, le profil et les limites de proportions de cette commande, mais pas son étiquette. La commande utilise le style dès que vous l’enregistrez à son tour.',
  styleTitle: (name) => `Style ${f.quote(name)}`,
  styleUsedBy: (orders) =>
    `Une modification touche ${orders === 1 ? 'la commande qui utilise' : `les ${f.number(orders)} commandes qui utilisent`} ce style.`,
  styleDeletion: (name) => ({
    question: `Supprimer le style ${f.quote(name)}\u00a0?`,
    advice: 'Un style ne peut être supprimé que si aucune commande ne l’utilise.',
    confirmLabel: 'Supprimer le style',
  }),
  planOpen: 'Assembler les commandes en cours',
  planTitle: (selected, day) =>
    `${selected > 0 ? f.count(selected, 'commande', 'commandes') : 'Commandes en cours'}, ${f.date(day)}`,
  planSelected: (count) =>
    count === 1
      ? 'Assembler la commande cochée'
      : `Assembler les ${f.number(count)} commandes cochées`,
  cannotPlan: 'Le plan de ces commandes ne peut pas être calculé',
});
