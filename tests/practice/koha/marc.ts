import type { Book, ClassField } from '../library';
import type { KohaOptions } from './koha';

type Flavour = KohaOptions['flavour'];

export interface Field {
  tag: string;
  /** A control field's text. */
  value?: string;
  indicators: string;
  subfields: [code: string, value: string][];
}

export interface MarcRecord {
  leader: string;
  fields: Field[];
}

type MaybeSubfields = [code: string, value: string | undefined][];

const control = (tag: string, value: string): Field => ({ tag, value, indicators: '', subfields: [] });

export function dataField(tag: string, indicators: string, subfields: MaybeSubfields): Field {
  return { tag, indicators, subfields: subfields.flatMap(([code, value]) => (value ? [[code, value]] : [])) };
}

function classField(tag: string, indicators: string, value: ClassField | undefined): Field {
  const [a, b] = typeof value === 'string' ? [value] : (value ?? []);
  return dataField(tag, indicators, Object.entries({ a, b }));
}

/** ISBD: each subfield ends with the sign that announces the next, and the last with a full stop. */
function punctuated(field: Field, signs: Record<string, string>): Field {
  const subfields = field.subfields.map(([code, value], index): [string, string] => {
    const sign = signs[field.subfields[index + 1]?.[0] ?? ''] ?? (/[.?!)-]$/.test(value) ? '' : '.');
    return [code, value + sign];
  });
  return { ...field, subfields };
}

const directOrder = (name: string | undefined): string | undefined => name?.split(', ').reverse().join(' ');

function marc21Fields(book: Book): Field[] {
  const { author, authorType = 'person', year, language = 'spa' } = book;
  const heading = { person: '100', body: '110', meeting: '111' }[authorType];
  const name = Object.entries({ a: author, d: book.authorDates });
  const title = {
    a: book.title,
    n: book.partNumber,
    p: book.partName,
    b: book.subtitle,
    c: directOrder(author),
  };
  const imprint = { a: 'Lima', b: book.publisher, c: year };
  return [
    control('008', `240115${year ? `s${year}    ` : 'nuuuuuuuu'}pe            000 0 ${language} d`),
    classField('050', ' 4', book.lc),
    classField('080', '  ', book.udc),
    classField('082', '04', book.dewey),
    classField('090', '  ', book.local),
    punctuated(dataField(heading, authorType === 'person' ? '1 ' : '2 ', name), { d: ',' }),
    punctuated(dataField('245', `${author ? 1 : 0}${book.nonFiling ?? 0}`, Object.entries(title)), {
      b: ' :',
      c: ' /',
    }),
    punctuated(dataField('260', '  ', Object.entries(imprint)), { b: ' :', c: ',' }),
    dataField('600', '14', Object.entries({ a: book.about?.[0], v: book.about?.[1] })),
  ];
}

function unimarcHeading({ author, authorType = 'person', authorDates }: Book): Field {
  if (authorType !== 'person') return dataField('710', authorType === 'body' ? '02' : '12', [['a', author]]);
  const [a, b] = author?.split(', ') ?? [];
  return dataField('700', ' 1', Object.entries({ a, b, f: authorDates }));
}

function unimarcFields(book: Book, id: number): Field[] {
  const { nonFiling, year } = book;
  // UNIMARC brackets what does not file between two control characters.
  const a = nonFiling
    ? `\u0088${book.title.slice(0, nonFiling)}\u0089${book.title.slice(nonFiling)}`
    : book.title;
  const title = { a, e: book.subtitle, h: book.partNumber, i: book.partName, f: directOrder(book.author) };
  return [
    // Here 090 is the record's number and 100 is coded data, not a class and an author.
    dataField('090', '  ', [['a', String(id)]]),
    dataField('100', '  ', [['a', `20240115d${year ?? '    '}    m  y0spay50      ba`]]),
    dataField('101', '0 ', [['a', book.language ?? 'spa']]),
    dataField('200', '1 ', Object.entries(title)),
    dataField('210', '  ', Object.entries({ a: 'Lima', c: book.publisher, d: year })),
    classField('675', '  ', book.udc),
    classField('676', '  ', book.dewey),
    classField('680', '  ', book.lc),
    classField('686', '  ', book.local),
    unimarcHeading(book),
  ];
}

export function marcOf(book: Book, id: number, flavour: Flavour): MarcRecord {
  const marc21 = flavour === 'marc21';
  const fields = [
    control('001', String(id)),
    ...(marc21 ? marc21Fields(book) : unimarcFields(book, id)),
    dataField('942', '  ', Object.entries({ 2: book.scheme, c: 'BK' })),
    dataField('999', '  ', marc21 ? Object.entries({ c: String(id), d: String(id) }) : []),
  ];
  return {
    leader: marc21 ? '00000nam a2200000 a 4500' : '00000nam0 2200000   4500',
    fields: fields.filter((field) => field.value || field.subfields.length > 0),
  };
}

/** The named subfields of the tag's first occurrence, as in `082ab`, joined by a space. */
export function textAt(record: MarcRecord, place: string): string | null {
  const field = record.fields.find(({ tag }) => tag === place.slice(0, 3));
  const wanted = field?.subfields.filter(([code]) => place.slice(3).includes(code)) ?? [];
  return wanted.map(([, value]) => value).join(' ') || null;
}
