/** Whether a class already stands for a person, so that his books take no mark from the table. */
import { judgeOwnNumber } from '../call-number/class-kinds';
import { readName } from '../names/read-name';
import type { House } from './house';
import type { MarkRequest } from './types';

export function standsForName(classNumber: string, name: string | undefined): 'yes' | 'unsure' | 'no' {
  return judgeOwnNumber(classNumber, readName(name ?? '').readings[0]?.surnames.join(' ') ?? '');
}

/** `undefined` when only the cataloguer can say. */
export function readOwnNumber(request: MarkRequest, house: House): boolean | undefined {
  const { class: classNumber = '', kind = 'work', about, author } = request;
  const name = kind === 'work' || kind === 'translation' ? author : (about ?? author);
  const isPerson = name?.trim() && (request.authorType ?? 'person') === 'person';
  const judged = isPerson ? standsForName(classNumber, name) : 'no';
  return (
    request.ownNumber ??
    house.standsForAuthor(classNumber) ??
    (judged === 'unsure' ? undefined : judged === 'yes')
  );
}
