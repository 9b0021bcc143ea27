import type { BookAnalyte } from './analyte.ts';
import type { LabelPreset, LabelRules } from './label-rules.ts';
import type { LedgerRecords } from './ledger.ts';
import type { Order } from './order.ts';
import type { Style } from './profile.ts';
import type { Reservation } from './reservation.ts';
import type { AnalysisResult } from './result.ts';
import type { Settings } from './settings.ts';
import type { Origin, Variety } from './vocabulary.ts';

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
