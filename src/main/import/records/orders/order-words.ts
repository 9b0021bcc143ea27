import type { LabelPreset } from '../../../../domain/book/orders/label-rules.ts';
import type { OrderStatus } from '../../../../domain/book/orders/order.ts';
import { squeezed } from '../../rows/wine-cells.ts';

const STATUSES: readonly (readonly [OrderStatus, RegExp])[] = [
  [
    'open',
    /^(open|new|pending|confirmed|active|inprogress|todo|planned|firm|ouverte?|nouvelle|encours|enattente|confirmee?|afaire|apreparer|alivrer|prevue?|ferme|validee?)$/,
  ],
  ['blended', /^(blended|ready|assemblee?|prete?)$/],
  [
    'dispatched',
    /^(dispatched|shipped|delivered|done|closed|completed?|expediee?|livree?|terminee?|soldee?|cloturee?)$/,
  ],
  ['cancelled', /^(cancell?ed|annulee?)$/],
];

const PRESETS: readonly (readonly [LabelPreset, RegExp])[] = [
  ['eu', /^(eu|ue|europe|europeanunion|unioneuropeenne)$/],
  ['us', /^(us|usa|unitedstates|etatsunis)$/],
  ['au', /^(au|aus|australi[ae])$/],
];

export const readStatus = (text: string): OrderStatus | undefined =>
  STATUSES.find(([, pattern]) => pattern.test(squeezed(text)))?.[0];

export const readPreset = (text: string): LabelPreset | undefined =>
  PRESETS.find(([, pattern]) => pattern.test(squeezed(text)))?.[0];
