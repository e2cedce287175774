import type { Style } from '../style';
import type { Trace } from '../trace';
import { readBody } from './body';
import type { Entry } from './entry';
import { readPerson } from './person';
import type { Heading } from './subject';

export function readHeading(heading: Heading, style: Style, trace: Trace): Entry {
  const { author = '', authorType = 'person' } = heading;
  return authorType === 'person'
    ? readPerson(author, heading.forenameEntry, trace)
    : readBody(author, heading, style, trace);
}
