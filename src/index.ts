/** The library. The extension and the command line call the same code. */
export {
  headingMarker,
  mark,
  NO_SETTINGS,
  numericKey,
  printedTable,
  readSettings,
  readTable,
  sort,
  withTable,
  writeSettingsFile,
} from './engine';
export type * from './engine';
export { assign, audit, readCatalogue } from './shelf/library';
export type { AssignedItem, Catalogue, Finding, ImportOptions, RowProblem } from './shelf/library';
