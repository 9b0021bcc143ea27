import { catalogue } from '../../domain/language/catalogue.ts';

export const orderTexts = catalogue(
  (f) => ({
    screenName: 'Orders',
    views: 'Orders and styles',
    openCount: (count: number): string =>
      count === 0 ? 'No order is open' : f.count(count, 'open order', 'open orders'),
    shown: (count: number) => f.count(count, 'order', 'orders'),
    search: 'Search the orders',
    searchable: 'Reference, customer, label…',
    anyStatus: 'Any status',
    noMatch: 'No order matches. Change the search or the status.',
    select: (reference: string) => `Select ${reference}`,
    clearSelection: 'Clear the selection',
    late: 'Overdue',
    noOrders: 'No orders yet',
    noOrdersAdvice:
      'An order is a wine to make, for a customer or for your own range: its volume, its label and its profile.',
    firstOrder: 'Add the first order',
    importOrders: 'Import from a spreadsheet',
    newOrder: 'New order',
    orderTitle: (reference: string) => `Order ${reference}`,
    reference: 'Reference',
    customer: 'Customer',
    dueDate: 'Due',
    status: 'Status',
    statuses: {
      open: 'Open',
      blended: 'Blended',
      dispatched: 'Dispatched',
      cancelled: 'Cancelled',
    },
    volume: 'Volume',
    volumes: { min: 'Minimum volume', desired: 'Desired volume', max: 'Maximum volume' },
    needsVolume: 'Give at least one volume.',
    maxPrice: 'Price ceiling',
    inStock: (lots: number, volume: string, prices?: readonly [string, string]): string =>
      lots === 0
        ? 'No lot in the cellar can go into this wine yet.'
        : `It can draw on ${f.count(lots, 'lot', 'lots')}: ${volume}${prices ? `, at ${prices[0]} to ${prices[1]}` : ''}.`,
    label: 'Label',
    note: 'Note',
    wine: 'Wine',
    colour: 'Colour',
    colours: { red: 'Red', white: 'White', rose: 'Rosé' },
    anyColour: 'Any colour',
    asStyle: (colour: string) => `${colour}, as the style`,
    alsoTakes: { red: 'Allow red lots', white: 'Allow white lots', rose: 'Allow rosé lots' },
    maxSources: 'Most vessels used',
    importance: 'Importance',
    importanceHint: '2 counts twice as much as 1.',
    taken: 'This name is already used.',
    orderDeletion: (reference: string) => ({
      question: `Delete the order ${f.quote(reference)}?`,
      advice: 'To keep a record of it, set its status to “Cancelled” instead.',
      deed: 'Delete the order',
    }),
    styles: 'Wine styles',
    style: 'Style',
    noStyle: 'None',
    name: 'Name',
    profile: 'Profile',
    noStyles: 'No styles yet',
    noStylesAdvice:
      'A style is a profile that you make again and again. Describe it once, and each order that uses it inherits it.',
    firstStyle: 'Add the first style',
    newStyle: 'New style',
    styleTitle: (name: string) => `Style ${f.quote(name)}`,
    styleUsedBy: (orders: number): string =>
      `A change here reaches the ${orders === 1 ? 'order that uses' : `${f.number(orders)} orders that use`} this style.`,
    styleDeletion: (name: string) => ({
      question: `Delete the style ${f.quote(name)}?`,
      advice: 'A style can be deleted only when no order uses it.',
      deed: 'Delete the style',
    }),
    planOpen: 'Plan the open orders',
    planTitle: (selected: number, day: string): string =>
      `${selected > 0 ? f.count(selected, 'order', 'orders') : 'Open orders'}, ${f.date(day)}`,
    planSelected: (count: number): string =>
      count === 1 ? 'Plan the selected order' : `Plan the ${f.number(count)} selected orders`,
    cannotPlan: 'The orders cannot be planned',
  }),
  (f) => ({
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
    status: 'État',
    statuses: {
      open: 'En cours',
      blended: 'Assemblée',
      dispatched: 'Expédiée',
      cancelled: 'Annulée',
    },
    volume: 'Volume',
    volumes: { min: 'Volume minimal', desired: 'Volume souhaité', max: 'Volume maximal' },
    needsVolume: 'Indiquez au moins un volume.',
    maxPrice: 'Prix plafond',
    inStock: (lots, volume, prices) =>
      lots === 0
        ? 'Aucun lot de la cave ne peut encore entrer dans ce vin.'
        : `Elle peut puiser dans ${f.count(lots, 'lot', 'lots')}\u00a0: ${volume}${prices ? `, de ${prices[0]} à ${prices[1]}` : ''}.`,
    label: 'Étiquette',
    note: 'Note',
    wine: 'Vin',
    colour: 'Couleur',
    colours: { red: 'Rouge', white: 'Blanc', rose: 'Rosé' },
    anyColour: 'Toute couleur',
    asStyle: (colour) => `${colour}, comme le style`,
    alsoTakes: {
      red: 'Admettre les lots rouges',
      white: 'Admettre les lots blancs',
      rose: 'Admettre les lots rosés',
    },
    maxSources: 'Cuves au plus',
    importance: 'Importance',
    importanceHint: '2 compte le double de 1.',
    taken: 'Ce nom est déjà pris.',
    orderDeletion: (reference) => ({
      question: `Supprimer la commande ${f.quote(reference)}\u00a0?`,
      advice: `Pour en garder la trace, donnez-lui plutôt l’état ${f.quote('Annulée')}.`,
      deed: 'Supprimer la commande',
    }),
    styles: 'Styles de vin',
    style: 'Style',
    noStyle: 'Aucun',
    name: 'Nom',
    profile: 'Profil',
    noStyles: 'Pas encore de style',
    noStylesAdvice:
      'Un style est un profil que vous refaites souvent. Décrivez-le une fois, et chaque commande qui l’utilise en hérite.',
    firstStyle: 'Ajouter le premier style',
    newStyle: 'Nouveau style',
    styleTitle: (name) => `Style ${f.quote(name)}`,
    styleUsedBy: (orders) =>
      `Une modification touche ${orders === 1 ? 'la commande qui utilise' : `les ${f.number(orders)} commandes qui utilisent`} ce style.`,
    styleDeletion: (name) => ({
      question: `Supprimer le style ${f.quote(name)}\u00a0?`,
      advice: 'Un style ne peut être supprimé que si aucune commande ne l’utilise.',
      deed: 'Supprimer le style',
    }),
    planOpen: 'Assembler les commandes en cours',
    planTitle: (selected, day) =>
      `${selected > 0 ? f.count(selected, 'commande', 'commandes') : 'Commandes en cours'}, ${f.date(day)}`,
    planSelected: (count) =>
      count === 1
        ? 'Assembler la commande cochée'
        : `Assembler les ${f.number(count)} commandes cochées`,
    cannotPlan: 'Le plan de ces commandes ne peut pas être calculé',
  }),
);
