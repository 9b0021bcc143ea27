export * from './conventions.ts';

// Why something could not be done.
export * from './failures/book-file.ts';
export * from './failures/book.ts';
export * from './failures/host.ts';
export * from './failures/import.ts';
export * from './failures/planning.ts';
export * from './failures/problem.ts';
export * from './failures/sheet.ts';

// What an import says, and the headings of exports.
export * from './files/export.ts';
export * from './files/import-changes.ts';
export * from './files/import-questions.ts';
export * from './files/import-remarks.ts';
export * from './files/stock-story.ts';

// The command line, and the desktop's menus and dialogs.
export * from './hosts/book-commands.ts';
export * from './hosts/desktop.ts';
export * from './hosts/plan-commands.ts';
export * from './hosts/self-test.ts';

// What is said of a plan, on screen, in print and on the command line.
export * from './plans/account.ts';
export * from './plans/claim-warnings.ts';
export * from './plans/departures.ts';
export * from './plans/limit-sources.ts';
export * from './plans/limits.ts';
export * from './plans/notes.ts';
export * from './plans/proof.ts';
export * from './plans/tasting.ts';

// The PDFs.
export * from './printed/expected-wine.ts';
export * from './printed/office-copy.ts';
export * from './printed/page.ts';
export * from './printed/register.ts';
export * from './printed/transfer-sheet.ts';

// The screens.
export * from './screens/analyses.ts';
export * from './screens/analytes.ts';
export * from './screens/asking.ts';
export * from './screens/backups.ts';
export * from './screens/book.ts';
export * from './screens/cellar.ts';
export * from './screens/components.ts';
export * from './screens/import-review.ts';
export * from './screens/import.ts';
export * from './screens/label-rules.ts';
export * from './screens/label.ts';
export * from './screens/margin.ts';
export * from './screens/names.ts';
export * from './screens/operations.ts';
export * from './screens/orders.ts';
export * from './screens/pasting.ts';
export * from './screens/plan.ts';
export * from './screens/preblends.ts';
export * from './screens/problem.ts';
export * from './screens/profile.ts';
export * from './screens/reference.ts';
export * from './screens/result.ts';
export * from './screens/scenarios.ts';
export * from './screens/settings.ts';
export * from './screens/sheet-draft.ts';
export * from './screens/sheet-recording.ts';
export * from './screens/sheet-verdict.ts';
export * from './screens/sheets.ts';
export * from './screens/shell.ts';
export * from './screens/steering.ts';
export * from './screens/tasting.ts';
export * from './screens/tracing.ts';
export * from './screens/trial.ts';
export * from './screens/vessel.ts';

// Words that other topics build on: translate these first.
export * from './words/analytes.ts';
export * from './words/book.ts';
export * from './words/common.ts';
export * from './words/examples.ts';
export * from './words/fields.ts';

// What is said of a transfer sheet.
export * from './work/findings.ts';
export * from './work/obstacles.ts';
