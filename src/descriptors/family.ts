import { joinWords, splitWords } from '../names/words';
import type { Draft } from './draft';
import { expand, NAME_ABBREVIATIONS, qualified, splitQualifier } from './general';
import { modernise, withoutConjunctions } from './person-name';
import type { DescriptorRequest } from './types';

export function formulateFamily(draft: Draft, request: DescriptorRequest): string {
  const [bare, bracket] = splitQualifier(expand(draft, 'P6', request.text, NAME_ABBREVIATIONS));
  const house = /^(?:la )?((?:casa|dinast[ií]a)(?: real)?(?: de(?: los)?)?) (.+)$/i.exec(bare);
  const written = /^(.+), ((?:casa|dinast[ií]a)\b.*)$/i.exec(bare);
  const surnames =
    house?.[2] ??
    written?.[1] ??
    bare.replace(/^(?:(?:la )?(?:familia|fam\.|flia\.?)(?: de los)?|los) |,? famil(?:ia|y)$/gi, '');
  const [, particle, rest = surnames] = /^(del|de(?: l[ao]s?)?) (.+)$/i.exec(surnames) ?? [];
  if (particle) draft.cite('P9', true);
  const name = joinWords(withoutConjunctions(draft, splitWords(modernise(draft, rest))));
  const addition = house?.[1] ?? written?.[2];
  draft.cite(addition ? 'G4' : 'P14', addition ? Boolean(house) : !/, familia(?: del?.*)?$/i.test(bare));
  draft.heading = surnames;
  const [, kept = name, moved = particle] = /^(.+) familia (del?(?: l[ao]s?)?)$/i.exec(name) ?? [];
  return qualified(
    `${kept}, ${addition ?? 'familia'}${moved ? ` ${moved}` : ''}`,
    /^famil(?:ia|y)$/i.test(bracket) ? '' : bracket,
    request.qualifier,
  );
}
