import type { Adapter } from './adapter';
import { almaItemEditor, almaMetadataEditor } from './alma/editors';
import { pickedForm } from './any-form/picked';
import { kohaAdvancedEditor } from './koha/advanced-editor';
import { kohaDetail } from './koha/detail';
import { kohaItemForms } from './koha/item-forms';
import { kohaRecordEditor } from './koha/record-editor';
import type { PageSettings } from './page-settings';

const KOHA_PAGES: Record<string, Adapter[]> = {
  cat_additem: [kohaItemForms],
  acq_neworderempty: [kohaItemForms],
  acq_orderreceive: [kohaItemForms],
  'ser_serials-edit': [kohaItemForms],
  cat_addbiblio: [kohaRecordEditor, kohaAdvancedEditor],
  catalog_detail: [kohaDetail],
  'opac-detail': [kohaDetail],
};
const ALMA = [almaMetadataEditor, almaItemEditor];

/** The adapters that may serve this page. The first that finds a form is the one used. */
export function adaptersFor({ site }: PageSettings, otherSystems: Adapter[]): Adapter[] {
  const picked = site?.fields ? [pickedForm] : [];
  // Koha's other pages get nothing: in batch modification one value goes to the items of many books.
  if (location.pathname.includes('/cgi-bin/koha/')) return KOHA_PAGES[document.body?.id ?? ''] ?? picked;
  if (location.hostname.endsWith('.alma.exlibrisgroup.com')) return [...picked, ...ALMA];
  return site ? [...picked, ...ALMA, ...otherSystems] : [];
}
