import type { Adapter, SystemForm } from '../adapter';
import { labelledForm } from '../any-form/labelled';
import { pickedForm } from '../any-form/picked';
import { almaItemEditor, almaMetadataEditor, showsUnknownEditor } from './editors';
import { sruCatalogue } from './sru';

export const isAlma = (): boolean => location.hostname.endsWith('.alma.exlibrisgroup.com');

/** Such a field may be an item's or a holding's, so both kinds of call number are searched. */
function onAlmasShelf(adapter: Adapter, applies = (): boolean => true): Adapter {
  return {
    ...adapter,
    find: (settings): SystemForm[] =>
      applies() ? adapter.find(settings).map((form) => ({ ...form, ...sruCatalogue(settings, 'item') })) : [],
  };
}

// Alma's searches and lists have fields labelled as call numbers too, so labels count only in an editor.
const ADAPTERS = [
  onAlmasShelf(pickedForm),
  almaMetadataEditor,
  almaItemEditor,
  onAlmasShelf(labelledForm, showsUnknownEditor),
];

export const almaAdapters = (): Adapter[] => ADAPTERS;
