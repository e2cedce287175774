/** Whether a class already stands for a person, so that his books take no mark from the table. */
import { judgeOwnNumber, type NamedIn } from '../call-number/class-kinds';
import { readName } from '../names/read-name';
import { authorTypeOf } from '../shelf/identity';
import type { House } from './house';
import type { MarkRequest } from './types';

export function standsForName(
  classNumber: string,
  name: string | undefined,
  book?: NamedIn,
): 'yes' | 'unsure' | 'no' {
  return judgeOwnNumber(classNumber, readName(name ?? '').readings[0]?.surnames.join(' ') ?? '', book);
}

/** `undefined` when only the cataloguer can say. */
export function readOwnNumber(request: MarkRequest, house: House): boolean | undefined {
  const { class: classNumber = '', kind = 'work', about, author } = request;
  const name = kind === 'work' || kind === 'translation' ? author : (about ?? author);
  const isPerson =
    name?.trim() &&
    authorTypeOf({ author: name, authorType: name === about ? request.aboutType : request.authorType }) ===
      'person';
  const judged = isPerson
    ? standsForName(classNumber, name, { title: request.title, isSubject: name === about })
    : 'no';
  return (
    request.ownNumber ??
    house.standsForAuthor(classNumber) ??
    (judged === 'unsure' ? undefined : judged === 'yes')
  );
}
