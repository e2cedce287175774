import type { VNode } from 'preact';
import type { Witness } from '../../collection/own-classes';
import { classOfferTexts } from '../../locales/ui/class-offer';
import { useText } from '../text';

/** Without MARC's closing punctuation. An initial keeps its stop. */
const bare = (text = ''): string => text.trim().replace(/\s?[/:;,]$|(?<=\p{Ll})\.$/u, '');

/** The books for which a class is offered. */
export function Witnesses({ books }: { books: Witness[] }): VNode {
  const text = useText(classOfferTexts);
  return (
    <>
      {books.map(({ title, author, sameAuthor }) => (
        <small class="witness">
          {sameAuthor && <b>{text.sameAuthor} </b>}
          <cite>{bare(title)}</cite>
          {!(sameAuthor && title) && author && ` · ${bare(author)}`}
        </small>
      ))}
    </>
  );
}
