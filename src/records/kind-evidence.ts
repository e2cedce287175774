import { fieldsOf, firstValue, type MarcField, type MarcRecord, subfields } from './marc/record';
import type { KindEvidence } from './work-kind';

const bare = (text: string | undefined): string | undefined =>
  text?.replace(/(?:[\s,;:/]|(?<=\p{L}{2}|\d)\.)+$/u, '');
const nameOf = (field: MarcField, codes: string): string => subfields(field, codes).map(bare).join(', ');

/** "Juan Pablo II, Papa, 1920-2005": a name under its forename needs its number and rank to be told from others. */
function subjectName(field: MarcField): string {
  if (field.indicators?.[0] !== '0') return nameOf(field, 'ad');
  const name = subfields(field, 'ab').map(bare).join(' ');
  return name && [name, nameOf(field, 'cd')].filter(Boolean).join(', ');
}

export function marc21Evidence(record: MarcRecord): KindEvidence {
  // Positions 33 and 34 of 008 mean something else outside books.
  const fixed = /^.{6}[c-gijkmopr]|^.{7}[bis]/.test(record.leader)
    ? ''
    : (fieldsOf(record, '008')[0]?.value ?? '');
  const [uniform] = fieldsOf(record, '240');
  const [languages] = fieldsOf(record, '041');
  const originalLanguage = subfields(languages, 'h')[0];
  return {
    subjects: fieldsOf(record, '600')
      .map((field) => ({
        name: subjectName(field),
        isForename: field.indicators?.[0] === '0',
        isFamily: field.indicators?.[0] === '3',
        title: bare(subfields(field, 't')[0]),
        subdivisions: subfields(field, 'vx'),
      }))
      .filter(({ name }) => name),
    genres: [
      ...fieldsOf(record, '655').flatMap((field) => subfields(field, 'a')),
      ...fieldsOf(record, '650', '651').flatMap((field) => subfields(field, 'v')),
    ],
    isImaginative: /[1dfjp]/.test(fixed.charAt(33)),
    biographyCode: fixed.charAt(34),
    uniformTitle: uniform && {
      title: bare(subfields(uniform, 'a')[0]?.slice(Number(uniform.indicators?.[1]) || 0)) ?? '',
      form: subfields(uniform, 'k')[0],
      language: subfields(uniform, 'l')[0],
    },
    originalLanguage,
    isTranslation: languages?.indicators?.[0] === '1' || originalLanguage !== undefined,
    statement: firstValue(record, ['245'], 'c'),
    contributors: fieldsOf(record, '700').map((field) => ({
      name: nameOf(field, 'a'),
      roles: subfields(field, 'e4').join(' '),
    })),
  };
}

export function unimarcEvidence(record: MarcRecord): KindEvidence {
  const coded = firstValue(record, ['105'], 'a') ?? '';
  const original = firstValue(record, ['500'], 'a') ?? firstValue(record, ['454'], 't');
  return {
    subjects: fieldsOf(record, '600', '602', '604')
      .map((field) => ({
        name: nameOf(field, 'abf'),
        isForename: field.tag === '600' && field.indicators?.[1] === '0',
        isFamily: field.tag === '602',
        title: bare(subfields(field, 't')[0]),
        subdivisions: subfields(field, 'jx'),
      }))
      .filter(({ name }) => name),
    genres: [
      ...fieldsOf(record, '608').flatMap((field) => subfields(field, 'a')),
      ...fieldsOf(record, '606', '607').flatMap((field) => subfields(field, 'j')),
    ],
    isImaginative: /[abfg]/.test(coded.charAt(11)),
    biographyCode: coded.charAt(12),
    uniformTitle: original
      ? {
          title: original,
          form: firstValue(record, ['500'], 'l'),
          language: firstValue(record, ['500'], 'm'),
        }
      : undefined,
    originalLanguage: firstValue(record, ['101'], 'c'),
    isTranslation: fieldsOf(record, '101')[0]?.indicators?.[0] === '1',
    statement: fieldsOf(record, '200')
      .flatMap((field) => subfields(field, 'fg'))
      .join(' ; '),
    contributors: fieldsOf(record, '702').map((field) => ({
      name: nameOf(field, 'ab'),
      roles: subfields(field, '4').join(' '),
    })),
  };
}
