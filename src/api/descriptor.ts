/** The descriptors' edge: requests are checked, and the rules' record is worded. */
import { answering } from './marks';
import { doubtSentences, ruleSentences } from '../locales/descriptor-rules';
import type { Language } from '../locales/language';
import { sentence } from '../locales/sentences';
import { refuse } from '../text/refusal';
import type { Refusal } from '../notation/types';
import { formulateBody } from '../descriptors/body';
import type { RuleId } from '../descriptors/codes';
import { Draft } from '../descriptors/draft';
import { tidy, withoutStop } from '../descriptors/general';
import { formulateFamily, formulatePerson } from '../descriptors/person';
import { formulatePlace } from '../descriptors/place';
import { formulateSubject } from '../descriptors/subject';
import {
  ALL_FIELDS,
  type Descriptor,
  DESCRIPTOR_TYPES,
  type DescriptorNote,
  type DescriptorRequest,
} from '../descriptors/types';
import type { Vocabulary } from '../descriptors/vocabulary';

export interface DescriptorOptions {
  language?: Language;
  vocabulary?: Vocabulary;
}

const LONGEST = 500;
const FORMULATE = {
  person: formulatePerson,
  family: formulateFamily,
  body: formulateBody,
  subject: formulateSubject,
  place: formulatePlace,
};

function checked(given: DescriptorRequest): DescriptorRequest {
  const fields = Object(given) as Record<string, unknown>;
  const textOf = (name: string): string | undefined => {
    const value = Array.isArray(fields[name]) ? fields[name].join('; ') : (fields[name] ?? '');
    if (typeof value === 'object' || typeof value === 'boolean' || String(value).length > LONGEST)
      refuse('bad-descriptor-field', { field: name, limit: String(LONGEST) });
    if (String(value).includes('\ufffd')) refuse('unreadable-row', {});
    return value === '' ? undefined : tidy(String(value)) || undefined;
  };
  const text = withoutStop(textOf('text') ?? '');
  if (!/\p{L}/u.test(text)) refuse('no-descriptor-text', {});
  const type =
    DESCRIPTOR_TYPES.find((known) => known === fields.type) ??
    refuse('bad-descriptor-type', { types: DESCRIPTOR_TYPES.join(', ') });
  const request: DescriptorRequest = { text, type, check: fields.check === true };
  if (typeof fields.countable === 'boolean') request.countable = fields.countable;
  for (const field of ALL_FIELDS) if (fields[field]) request[field] = textOf(field);
  return request;
}

/** A name or a term as a descriptor, by the indexing manual of Cuba's national archive. */
export function descriptor(given: DescriptorRequest, options: DescriptorOptions = {}): Descriptor | Refusal {
  return answering(options, (language) => {
    const request = checked(given);
    const draft = new Draft();
    const formulated = FORMULATE[request.type](draft, request).toUpperCase();
    draft.cite('G2', request.text !== request.text.toUpperCase());
    // With a field filled in, the bare text may be somebody else.
    const isBare = ALL_FIELDS.every((field) => !request[field]);
    const accepted = options.vocabulary?.find(
      request.type,
      isBare ? [request.text, formulated] : [formulated],
    );
    if (accepted) draft.cite('V', accepted !== request.text);

    const note = (rule: RuleId): DescriptorNote => ({
      rule,
      code: rule,
      text: ruleSentences[rule][language],
    });
    const alternatives = accepted ? [] : draft.alternatives.map((other) => other.toUpperCase());
    const broken = [...draft.rules].filter(([rule, changed]) => changed && (!accepted || rule === 'V'));
    return {
      descriptor: accepted ?? formulated,
      alternatives,
      steps: (accepted ? (['V'] as const) : [...draft.rules.keys()]).map(note),
      warnings: (accepted ? [] : draft.doubts).map(({ rule, code, value, field }) => ({
        rule,
        code,
        field,
        text: sentence(doubtSentences[code][language], { value }),
      })),
      breaks: request.check ? broken.map(([rule]) => note(rule)) : undefined,
      accepted: accepted !== undefined,
      similar: accepted ? [] : (options.vocabulary?.similarTo(request.type, formulated) ?? []),
      heading: accepted && accepted !== formulated ? accepted : (draft.heading ?? request.text),
    };
  });
}
