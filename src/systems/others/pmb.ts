/** PMB's item form, which shows its book only as a heading such as "Title / Author". */
import type { BookOnScreen } from '../../fill/types';
import type { Adapter } from '../adapter';
import { all, textAt, type TextField, textOf } from '../dom';
import { fieldCell, wholeSlot } from '../slots';

const selectors = {
  callNumber: 'form[name=expl] input#f_ex_cote',
  heading: 'div.row > b',
  title: 'form#notice #f_tit1',
  author: 'form#notice input[name=f_aut0]',
  class: 'form#notice #f_indexint',
};

const recordId = (): string | undefined => new URLSearchParams(location.search).get('id') ?? undefined;

function headingBook(): BookOnScreen['book'] {
  const [title, author] = (
    all(selectors.heading)
      .map(textOf)
      .find((text) => text?.includes(' / ')) ?? ''
  ).split(' / ');
  return author ? { title, author } : undefined;
}

export const pmb: Adapter = {
  name: 'PMB',
  selectors,
  find: () =>
    all<TextField>(selectors.callNumber).map((field) => ({
      anchor: field,
      slot: wholeSlot(fieldCell(field)),
      facts: () => ({ book: headingBook(), recordId: recordId() }),
    })),
  viewed() {
    const [id, title] = [recordId(), textAt(selectors.title)];
    return id && title
      ? {
          id,
          book: { title, author: textAt(selectors.author), class: textAt(selectors.class)?.split(' ')[0] },
        }
      : undefined;
  },
};
