import type { BookAnalyte } from './analyses/analyte.ts';
import type { AnalysisResult } from './analyses/result.ts';
import type { LedgerRecords } from './ledger/ledger.ts';
import type { LabelPreset, LabelRules } from './orders/label-rules.ts';
import type { Order } from './orders/order.ts';
import type { Style } from './orders/profile.ts';
import type { Reservation } from './orders/reservation.ts';
import type { Settings } from './settings.ts';
import type { Origin, Variety } from './wines/vocabulary.ts';

/** Everything that a book says, apart from earlier versions of its operations. */
export interface BookRecords extends LedgerRecords {
  readonly settings: Settings;
  readonly labelRules: Readonly<Record<LabelPreset, LabelRules>>;
  readonly analytes: readonly BookAnalyte[];
  readonly results: readonly AnalysisResult[];
  readonly orders: readonly Order[];
  readonly styles: readonly Style[];
  readonly varieties: readonly Variety[];
  readonly origins: readonly Origin[];
  readonly reservations: readonly Reservation[];
}
