/** What a class may be suggested from, when the page's panel has to ask for one. */
import { BOOKS_PER_WORD, type Sought, titleStems } from '../collection/own-classes';
import { styleOf } from '../house/house';
import { subjectsOf } from '../records/describe';
import type { Settings } from '../house/settings';
import { namesOf } from './shelf-query';
import type { FillFacts, Doubt, SimilarQuery } from './types';

// MARC 21 and UNIMARC, including the schemes that a fill does not read.
const CLASS_TAG = /^(?:05[05]|060|070|08[0-46]|09[0-9]|67[56]|68[06])$/;

/** Nothing unless the library classes by the 1926 schedule and no scheme has classed the record. */
export function suggestionTexts(
  input: FillFacts,
  { ask, known }: Pick<Doubt, 'ask' | 'known'>,
  settings: Settings,
): string[] {
  const record = input.record ?? input.form.record;
  const isClassed = record?.fields.some(({ tag }) => CLASS_TAG.test(tag));
  if (ask !== 'class' || isClassed || styleOf(settings, input.form.origin).classScheme !== 'decimal-1926')
    return [];
  return [...(record ? subjectsOf(record) : []), known.title ?? ''];
}

export function similarQuery({ author, title }: Sought): SimilarQuery {
  return {
    authorWords: namesOf({ author }).authorWords,
    titleStems: titleStems(title),
    itemsEach: BOOKS_PER_WORD,
  };
}
