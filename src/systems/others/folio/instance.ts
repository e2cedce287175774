/** An instance as FOLIO's API gives it. */
import type { CatalogueItem } from '../../../fill/types';
import type { MarcRecord } from '../../../records/marc/record';
import type { AuthorType } from '../../../shelf/book';
import { fieldWith, plainRecord } from '../../plain-record';

export interface Instance {
  id: string;
  title: string;
  source?: string;
  contributors?: { name: string; primary?: boolean; contributorNameTypeId?: string }[];
  classifications?: { classificationNumber: string; classificationTypeId?: string }[];
  publication?: { publisher?: string; dateOfPublication?: string }[];
  languages?: string[];
  holdings?: { id: string; callNumber?: string }[];
  items?: {
    id: string;
    holdingsRecordId?: string;
    effectiveCallNumberComponents?: { callNumber?: string };
  }[];
}

// The ids of FOLIO's reference data, which installations share.
const AUTHOR_TYPES: Record<string, AuthorType> = {
  '2e48e713-17f3-4c13-a9f8-23845bb210aa': 'body',
  'e8b311a6-3b21-43f2-a269-dd9310cb2d0a': 'meeting',
};
const CLASS_TAGS: Record<string, string> = {
  '42471af9-7d25-4f3a-bf78-60d29dcf463b': '082',
  'ce176ace-a53e-4b4d-aa89-725ed7b2edac': '050',
};

/** A title that came from MARC ends with its statement of responsibility. */
export const titleProper = (title: string): string => title.replace(/ \/ (?!.* \/ ).*/, '');

export function recordOf(instance: Instance): MarcRecord {
  const { contributors = [], classifications = [], publication: [imprint] = [], languages = [] } = instance;
  const isFromMarc = instance.source?.endsWith('MARC');
  // In MARC only the main entry is primary, so with none the book is entered by its title.
  const author = contributors.find(({ primary }) => primary) ?? (isFromMarc ? undefined : contributors[0]);
  const book = {
    author: author?.name,
    authorType: AUTHOR_TYPES[author?.contributorNameTypeId ?? ''],
    title: titleProper(instance.title),
    publisher: imprint?.publisher,
    year: imprint?.dateOfPublication,
  };
  const classes = classifications.map(({ classificationNumber, classificationTypeId = '' }) =>
    fieldWith(CLASS_TAGS[classificationTypeId] ?? '084', { a: classificationNumber }),
  );
  return plainRecord(book, [fieldWith('041', { a: languages[0] }), ...classes]);
}

/**
 * Its items, and the holdings whose call number no item has.
 * Items that take theirs from the holdings being edited will change with it, and so stand as those holdings.
 */
export function shelfItemsOf(instance: Instance, editedHoldings?: string): CatalogueItem[] {
  const { holdings = [], items = [] } = instance;
  const numbered = items.map(({ id, holdingsRecordId, effectiveCallNumberComponents }) => {
    const callNumber = effectiveCallNumberComponents?.callNumber;
    const source = holdings.find(
      (held) => held.id === holdingsRecordId && held.callNumber === callNumber,
    )?.id;
    return { id: source && source === editedHoldings ? source : id, callNumber, source };
  });
  const bare = holdings.filter(({ id }) => !numbered.some(({ source }) => source === id));
  const book = { recordId: instance.id, record: recordOf(instance) };
  return [...numbered, ...bare].flatMap(({ id, callNumber }) =>
    callNumber ? { ...book, itemId: id, callNumber } : [],
  );
}
