import type { Adapter } from '../adapter';
import { pickedForm } from '../any-form/picked';
import type { PageSettings } from '../page-settings';
import { kohaAdvancedEditor } from './advanced-editor';
import { kohaDetail } from './detail';
import { kohaItemForms } from './item-forms';
import { kohaRecordEditor } from './record-editor';

const KOHA_PAGES: Record<string, Adapter[]> = {
  cat_additem: [kohaItemForms],
  acq_neworderempty: [kohaItemForms],
  acq_orderreceive: [kohaItemForms],
  'ser_serials-edit': [kohaItemForms],
  cat_addbiblio: [kohaRecordEditor, kohaAdvancedEditor],
  catalog_detail: [kohaDetail],
  'opac-detail': [kohaDetail],
};

/** Koha's other pages get nothing: in batch modification one value goes to the items of many books. */
export function kohaAdapters({ site }: PageSettings): Adapter[] {
  return KOHA_PAGES[document.body?.id ?? ''] ?? (site?.fields ? [pickedForm] : []);
}
