/** The library. The extension and the command line call the same code. */
import { readWorkbook } from './records/sheet/workbook';
import { provideWorkbookReader } from './records/sheet/workbook-loader';

// `readCatalogue` and `readTable` are synchronous, so they cannot wait for it.
provideWorkbookReader(readWorkbook);

export {
  headingMarker,
  mark,
  NO_SETTINGS,
  numericKey,
  printedTable,
  sort,
  withTable,
  writeSettingsFile,
} from './api/marks';
export type * from './api/marks';
export { type LoadedTable, readSettings, readTable } from './api/files';
export { type Catalogue, type ImportOptions, readCatalogue, type RowProblem } from './api/catalogue';
export { audit, type Finding } from './api/audit';
export { learn, type LearnOptions, type Lesson } from './api/learn';
export { type Label, labels } from './api/labels';
export { classify } from './api/built-in-schedule';
export type { Candidate, Classified, ClassifyRequest } from './api/classify';
export type { Part } from './decimal/explain';
export type { AssignedItem } from './api/assign';
export { assign } from './api/assign-with-schedule';
export { descriptor, type DescriptorOptions } from './api/descriptor';
export type {
  Descriptor,
  DescriptorNote,
  DescriptorRequest,
  DescriptorType,
  OpenRequest,
} from './descriptors/types';
export { type Term, Vocabulary } from './descriptors/vocabulary';
