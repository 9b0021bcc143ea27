import type { Cellar } from '../../domain/book/cellar.ts';
import type { BookTable, ExportTable } from '../../domain/import/export-table.ts';
import type { Language } from '../../domain/language/language.ts';
import { analysesTable } from './analyses.ts';
import { operationsTable } from './operations.ts';
import { ordersTable } from './orders.ts';
import { stockTable } from './stock.ts';

export const TABLES_OF_BOOK: Record<
  BookTable,
  (cellar: Cellar, language: Language) => ExportTable
> = {
  stock: stockTable,
  analyses: analysesTable,
  orders: ordersTable,
  operations: operationsTable,
};
