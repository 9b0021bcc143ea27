import type { Formats } from '../../formats.ts';

export const orders = (f: Formats) => ({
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
  statuses: {
    open: 'Open',
    blended: 'Blended',
    dispatched: 'Dispatched',
    cancelled: 'Cancelled',
  },
  volumes: { min: 'Minimum volume', desired: 'Desired volume', max: 'Maximum volume' },
  needsVolume: 'Give at least one volume.',
  maxPrice: 'Price ceiling',
  inStock: (lots: number, volume: string, prices?: readonly [string, string]): string =>
    lots === 0
      ? 'No lot in the cellar can go into this wine yet.'
      : `It can draw on ${f.count(lots, 'lot', 'lots')}: ${volume}${prices ? `, at ${prices[0]} to ${prices[1]}` : ''}.`,
  label: 'Label',
  colours: { red: 'Red', white: 'White', rose: 'Rosé' },
  anyColour: 'Any colour',
  asStyle: (colour: string) => `${colour}, as the style`,
  alsoTakes: { red: 'Allow red lots', white: 'Allow white lots', rose: 'Allow rosé lots' },
  maxSources: 'Most vessels used',
  importanceHint: '2 counts twice as much as 1.',
  taken: 'This name is already used.',
  orderDeletion: (reference: string) => ({
    question: `Delete the order ${f.quote(reference)}?`,
    advice: 'To keep a record of it, set its status to “Cancelled” instead.',
    confirmLabel: 'Delete the order',
  }),
  styles: 'Wine styles',
  style: 'Style',
  noStyle: 'None',
  noStyles: 'No styles yet',
  noStylesAdvice:
    'A style is a profile that you make again and again. Describe it once, and each order that uses it inherits it.',
  firstStyle: 'Add the first style',
  newStyle: 'New style',
  saveAsStyle: 'Save as a style',
  saveAsStyleAdvice:
    'The style takes this order’s colour, profile and limits on shares, but not its label. The order uses the style once you save it too.',
  styleTitle: (name: string) => `Style ${f.quote(name)}`,
  styleUsedBy: (orders: number): string =>
    `A change here reaches the ${orders === 1 ? 'order that uses' : `${f.number(orders)} orders that use`} this style.`,
  styleDeletion: (name: string) => ({
    question: `Delete the style ${f.quote(name)}?`,
    advice: 'A style can be deleted only when no order uses it.',
    confirmLabel: 'Delete the style',
  }),
  planOpen: 'Plan the open orders',
  planTitle: (selected: number, day: string): string =>
    `${selected > 0 ? f.count(selected, 'order', 'orders') : 'Open orders'}, ${f.date(day)}`,
  planSelected: (count: number): string =>
    count === 1 ? 'Plan the selected order' : `Plan the ${f.number(count)} selected orders`,
  cannotPlan: 'The orders cannot be planned',
});
