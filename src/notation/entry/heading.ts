import { bodyType, firstBodyOf } from '../../names/bodies';
import { readName, readNameOnce } from '../../names/read-name';
import { authorTypeOf } from '../../shelf/identity';
import type { Style } from '../style';
import type { Trace } from '../trace';
import { readBody } from './body';
import type { Entry } from './entry';
import { readPerson } from './person';
import type { Heading } from './subject';

export function readHeading(heading: Heading, style: Style, trace: Trace): Entry {
  const { author = '', forenameEntry, nameOrder, jurisdiction, language } = heading;
  const authorType = forenameEntry ? (heading.authorType ?? 'person') : authorTypeOf(heading);
  if (authorType === 'person')
    return readPerson(author, readNameOnce(author, { forenameEntry, order: nameOrder }), trace);
  // A stated body is a heading already, and may well open with "Edición" or "Texto".
  const name = heading.authorType ? author : firstBodyOf(author);
  return readBody(name, { authorType, jurisdiction, language }, style, trace);
}

/** The same of an author's cell alone, with nothing explained or remembered. */
export function readBareHeading(author: string, style: Style): Entry {
  const authorType = bodyType(author);
  return authorType
    ? readBody(firstBodyOf(author), { authorType }, style)
    : readPerson(author, readName(author));
}
