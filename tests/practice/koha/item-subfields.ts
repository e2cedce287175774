import type { ItemValues } from '../library';
import type { KohaOptions } from './koha';

export interface ItemSubfield {
  key: keyof ItemValues;
  column: string;
  code: string;
  choices?: Record<string, string>;
}

export const itemTag = { marc21: '952', unimarc: '995' };

const schemes = { '': '', ddc: 'Dewey', lcc: 'Library of Congress', udc: 'CDU', z: 'Otro' };
const branches = { CEN: 'Biblioteca Central', SUR: 'Sede Sur' };
const locations = { '': '', GEN: 'Colección general', REF: 'Referencia' };

// A UNIMARC item has no scheme.
const subfields = [
  { key: 'scheme', column: 'cn_source', marc21: '2', unimarc: '', choices: schemes },
  { key: 'branch', column: 'homebranch', marc21: 'a', unimarc: 'b', choices: branches },
  { key: 'location', column: 'location', marc21: 'c', unimarc: 'e', choices: locations },
  { key: 'volume', column: 'enumchron', marc21: 'h', unimarc: 'v' },
  { key: 'callNumber', column: 'itemcallnumber', marc21: 'o', unimarc: 'k' },
  { key: 'barcode', column: 'barcode', marc21: 'p', unimarc: 'f' },
  { key: 'copy', column: 'copynumber', marc21: 't', unimarc: '6' },
  { key: 'note', column: 'itemnotes', marc21: 'z', unimarc: 'u' },
] as const;

export function itemSubfields(flavour: KohaOptions['flavour']): ItemSubfield[] {
  return subfields.map((subfield) => ({ ...subfield, code: subfield[flavour] })).filter(({ code }) => code);
}
