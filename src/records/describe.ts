import type { ClassScheme, Description, RecordClass } from './description';
import { schemeOf } from './description';
import { marc21Evidence, unimarcEvidence } from './kind-evidence';
import { fieldsOf, firstValue, type MarcField, type MarcRecord, subfields } from './marc/record';

type DescribedBook = Description['book'];

interface ClassField {
  scheme: ClassScheme;
  isOwn?: boolean;
  /** The subfields of the class and the mark. */
  codes?: string;
}

/** In the order in which they are believed. */
type ClassFields = [tag: string, field: ClassField][];

const MARC21_CLASSES: ClassFields = [
  ['090', { scheme: 'local', isOwn: true }],
  ['092', { scheme: 'dewey', isOwn: true }],
  ['099', { scheme: 'local', isOwn: true }],
  ['942', { scheme: 'local', isOwn: true, codes: 'hi' }],
  ['082', { scheme: 'dewey' }],
  ['050', { scheme: 'lc' }],
  ['080', { scheme: 'udc' }],
  ['084', { scheme: 'local' }],
];
const UNIMARC_CLASSES: ClassFields = [
  ['686', { scheme: 'local', isOwn: true }],
  ['676', { scheme: 'dewey' }],
  ['680', { scheme: 'lc' }],
  ['675', { scheme: 'udc' }],
];

export function isUnimarc(record: MarcRecord): boolean {
  return !firstValue(record, ['245'], 'a') && Boolean(firstValue(record, ['200'], 'a'));
}

export function describeRecord(record: MarcRecord): Description {
  const unimarc = isUnimarc(record);
  return {
    book: unimarc ? unimarcBook(record) : marc21Book(record),
    classes: classesOf(record, unimarc ? UNIMARC_CLASSES : MARC21_CLASSES),
    evidence: unimarc ? unimarcEvidence(record) : marc21Evidence(record),
    scheme: schemeOf(firstValue(record, ['942'], '2')),
  };
}

function classesOf(record: MarcRecord, tags: ClassFields): RecordClass[] {
  const classes = tags.flatMap(([source, kind]) =>
    record.fields.flatMap((field, index) => (field.tag === source ? classIn(field, index, kind) : [])),
  );
  const rank = ({ isOwn, mark, number }: RecordClass): number => {
    if (!isOwn) return 2;
    // "VIDEO" or "En proceso" names no class, though it serves where there is no other.
    if (!/\d/.test(number)) return 3;
    return mark || /\d[ /]+\p{L}/u.test(number) ? 0 : 1;
  };
  return classes.sort((a, b) => rank(a) - rank(b));
}

function classIn(
  field: MarcField,
  index: number,
  { scheme, isOwn, codes = 'ab' }: ClassField,
): RecordClass[] {
  const [source, parts] = [field.tag, subfields(field, codes.charAt(0))];
  // 099 has a $a for each line of the label, and 080 keeps a UDC number's common auxiliaries apart.
  const auxiliaries = source === '080' ? subfields(field, 'x').join('') : '';
  const number = source === '099' ? parts.join(' ') : parts[0] && parts[0] + auxiliaries;
  // Dewey's "[Fic]" and LC's "MLCS 2001/04567" or "IN PROCESS" are no classes.
  if (!number || (scheme !== 'local' && !/\d/.test(number)) || /^(?:MLC|CPB|Microf)/i.test(number)) return [];
  const mark = subfields(field, codes.charAt(1))[0];
  // With a source and no mark, these hold the class of a bookseller or another country.
  const isForeign = ['084', '686'].includes(source) && subfields(field, '2').length > 0 && !mark;
  if (isForeign && subfields(field, '2').some((code) => /^(?:bisac|bic|thema)/i.test(code))) return [];
  return [{ scheme, number, source, mark, isOwn: isOwn && !isForeign, field: index }];
}

const joined = (parts: (string | undefined)[], joint: string): string | undefined =>
  parts.filter(Boolean).join(joint) || undefined;

const withoutEnding = (text: string): string => text.replace(/\s*[/:;=,]$/, '');

/** A numbered part with no name of its own is a volume of the same book; a named one is another book. */
export function composeTitle(
  proper: string | undefined,
  subtitles: string[],
  partNumbers: string[],
  partNames: string[],
): Pick<DescribedBook, 'title' | 'volume'> {
  const number =
    partNames.length === 0 && partNumbers.length === 1
      ? /\d+|\b[IVX]+\b/.exec(partNumbers[0] ?? '')?.[0]
      : undefined;
  const main = [proper ?? '', ...(number ? [] : [...partNumbers, ...partNames])].map(withoutEnding);
  return { title: joined([joined(main, ' '), ...subtitles.map(withoutEnding)], ' : '), volume: number };
}

function marc21Book(record: MarcRecord): DescribedBook {
  const fixed = fieldsOf(record, '008')[0]?.value ?? '';
  const heading = fieldsOf(record, '100', '110', '111').find((field) => subfields(field, 'a').length > 0);
  const uniform = heading
    ? undefined
    : fieldsOf(record, '130').find((field) => subfields(field, 'a').length > 0);
  const [statement] = fieldsOf(record, '245');
  const title = uniform ?? statement;
  const imprints = [
    ...fieldsOf(record, '264').filter((field) => field.indicators?.[1] === '1'),
    ...fieldsOf(record, '260', '264'),
  ];
  const imprint = (code: string): string | undefined =>
    imprints.flatMap((field) => subfields(field, code))[0];
  return {
    ...(heading && marc21Heading(heading)),
    ...composeTitle(
      subfields(title, 'a')[0] ?? subfields(title, 'k')[0],
      subfields(title, 'b'),
      subfields(title, 'n'),
      subfields(title, 'p'),
    ),
    nonFiling: Number(uniform ? uniform.indicators?.[0] : statement?.indicators?.[1]) || undefined,
    language: marc21Language(record, fixed),
    year: /\d{4}/.exec(imprint('c') ?? '')?.[0] ?? /^\d{4}$/.exec(fixed.slice(7, 11))?.[0],
    publisher: imprint('b'),
    edition: firstValue(record, ['250'], 'a'),
    series: firstValue(record, ['830', '490', '440'], 'a'),
    seriesNumber: firstValue(record, ['830', '490', '440'], 'v'),
  };
}

function marc21Language(record: MarcRecord, fixed: string): string | undefined {
  const coded = /^[a-z]{3}$/i.exec(fixed.slice(35, 38))?.[0];
  const stated = fieldsOf(record, '041').flatMap((field) => subfields(field, 'a'));
  // A form's default stays in 008 where the cataloguer has typed another language in 041.
  const isLeftOver =
    stated.length > 0 && coded !== undefined && coded !== 'mul' && !stated.join(' ').includes(coded);
  return coded && !isLeftOver ? coded : stated[0]?.slice(0, 3);
}

function marc21Heading(field: MarcField): DescribedBook {
  if (field.tag.endsWith('10')) {
    const units = subfields(field, 'ab').map((unit) => unit.replace(/\.$/, ''));
    return { author: joined(units, '. '), authorType: 'body', jurisdiction: field.indicators?.[0] === '1' };
  }
  if (field.tag.endsWith('11')) return { author: joined(subfields(field, 'ae'), ' '), authorType: 'meeting' };
  const name = withoutEnding(subfields(field, 'ab').join(' '));
  return {
    author: joined([name, subfields(field, 'd')[0]], ', '),
    forenameEntry: field.indicators?.[0] === '0',
  };
}

function unimarcBook(record: MarcRecord): DescribedBook {
  const heading = fieldsOf(record, '700', '710', '720').find((field) => subfields(field, 'a').length > 0);
  // As MARC 21's 130: a uniform title that is the main entry.
  const uniform = heading
    ? undefined
    : fieldsOf(record, '500').find(
        (field) => field.indicators?.[1] === '1' && subfields(field, 'a').length > 0,
      );
  const title = uniform ?? fieldsOf(record, '200')[0];
  const coded = firstValue(record, ['100'], 'a') ?? '';
  return {
    ...(heading && unimarcHeading(heading)),
    ...composeTitle(
      subfields(title, 'a')[0],
      subfields(title, 'e'),
      subfields(title, 'h'),
      subfields(title, 'i'),
    ),
    language: firstValue(record, ['101'], 'a'),
    year:
      /\d{4}/.exec(firstValue(record, ['214', '210'], 'd') ?? '')?.[0] ??
      /^\d{4}$/.exec(coded.slice(9, 13))?.[0],
    publisher: firstValue(record, ['214', '210'], 'c'),
    edition: firstValue(record, ['205'], 'a'),
    series: firstValue(record, ['225'], 'a'),
    seriesNumber: firstValue(record, ['225'], 'v'),
  };
}

function unimarcHeading(field: MarcField): DescribedBook {
  if (field.tag === '710') {
    return {
      author: joined(subfields(field, 'ab'), '. '),
      authorType: field.indicators?.[0] === '1' ? 'meeting' : 'body',
      jurisdiction: field.indicators?.[1] === '1',
    };
  }
  const parts = ['a', 'b', 'f'].map((code) => subfields(field, code).map(withoutEnding)[0]);
  return { author: joined(parts, ', '), forenameEntry: field.indicators?.[1] === '0' };
}

/** Each topical subject with its subdivisions. */
export function subjectsOf(record: MarcRecord): string[] {
  return fieldsOf(record, '650', '653', '606').map((field) => subfields(field, 'ajvxyz').join(' '));
}
