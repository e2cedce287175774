/** Persons: the name is freed of what surrounds it, put in order, and given its additions. */
import { isPlainlyDirect } from '../names/author-lists';
import { splitWords } from '../names/words';
import type { Draft } from './draft';
import { askAbbreviations, expand, NAME_ABBREVIATIONS, qualified, splitQualifier } from './general';
import {
  type Around,
  invertTitle,
  kindOf,
  placeParts,
  punctuate,
  REGNAL,
  takeLeading,
  withNameFirst,
} from './person-additions';
import { invertName, modernise } from './person-name';
import { leadingTitle, opensWithForename, ORDER } from './person-titles';
import type { DescriptorRequest } from './types';

export function formulatePerson(draft: Draft, request: DescriptorRequest): string {
  const [bare, bracket] = splitQualifier(request.text);
  const around: Around = { additions: [], qualifiers: [], direct: false };
  const [opening = '', ...parts] = withNameFirst(
    punctuate(expand(draft, 'P6', bare, NAME_ABBREVIATIONS)).split(', '),
  );
  const second = parts[0] ?? '';
  const byTitle = invertTitle(draft, opening, second);
  if (byTitle) {
    draft.heading = byTitle.join(', ');
    placeParts(draft, parts.slice(byTitle.length - 1), around, true);
    const additions = [...around.additions, request.addition ?? []].flat();
    return qualified([...byTitle, ...additions].join(', '), ...around.qualifiers, bracket, request.qualifier);
  }
  const isWhole =
    second === '' ||
    REGNAL.test(opening) ||
    (ORDER.test(second) && opensWithForename(opening) && opening.includes(' ')) ||
    (isPlainlyDirect(splitWords(opening)) && !opensWithForename(leadingTitle(second)?.rest ?? second));
  const isHeading = second !== '' && !/^alias /.test(second) && !kindOf(second) && !isWhole;
  const name = modernise(draft, takeLeading(draft, opening, around, isHeading));
  const forenames = isHeading
    ? modernise(draft, takeLeading(draft, parts.shift() ?? '', around, false))
    : undefined;

  placeParts(draft, parts, around, isHeading);
  const isMisplaced =
    bracket !== '' &&
    !/^\p{L}+ista /iu.test(bracket) &&
    ['addition', 'direct'].includes(kindOf(bracket) ?? '');
  if (bracket) (isMisplaced ? around.additions : around.qualifiers).push(bracket);
  if (bracket || request.addition || request.qualifier) draft.cite('P13', isMisplaced);
  if (request.addition) around.additions.push(request.addition);
  around.direct ||=
    kindOf(request.addition ?? '') === 'direct' ||
    (!isHeading && REGNAL.test(name) && !/ [IVX] \p{Lu}/u.test(name));

  askAbbreviations(draft, 'P6', `${name} ${forenames ?? ''}`);
  const [, innerTitle] = /^\S+ \S+.* (conde|duque|marqu[eé]s|bar[oó]n) del? /i.exec(name) ?? [];
  if (innerTitle && !isHeading) draft.doubt('P13', 'title-or-surname', innerTitle);
  if (/^D\. /.test(name) && splitWords(name).length > 2) draft.doubt('P11', 'don-or-initial');
  if (/^(?:tu|su|siempre|vuestr[oa]) /i.test(name)) draft.doubt('P12', 'lone-name', '', 'qualifier');
  if (around.direct && !isHeading) {
    draft.cite('P4');
    draft.heading = name;
    if (around.additions.length === 0) draft.doubt('P4', 'which-title', '', 'addition');
  }
  const ordered = around.direct && !isHeading ? name : invertName(draft, name, forenames);
  const whole = (one: string): string =>
    qualified([one, ...around.additions].join(', '), ...around.qualifiers, request.qualifier);
  draft.alternatives.forEach((other, at, all) => (all[at] = whole(other)));
  return whole(ordered);
}
