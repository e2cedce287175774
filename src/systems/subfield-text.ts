/** A MARC field as editors show it in one box: `$$h HB159 $$i R747`, `‡a869.56‡bV28`. */
import type { MarcField } from '../records/marc/record';

export interface SubfieldSyntax {
  delimiter: string;
  /** A space stands after each code and before each delimiter. */
  spaced: boolean;
}

export function readSubfields(text: string, { delimiter }: SubfieldSyntax): [string, string][] {
  return text
    .split(delimiter)
    .slice(1)
    .map((part) => [part.charAt(0), part.slice(1).trim()]);
}

/** Text before any delimiter is $a, as editors take it. */
export function readField(tag: string, indicators: string, text: string, syntax: SubfieldSyntax): MarcField {
  if (tag < '010') return { tag, value: text.replace(/[#\\]/g, ' ') };
  const [opening = ''] = text.split(syntax.delimiter);
  return {
    tag,
    indicators,
    subfields: [
      ...(opening.trim() ? [['a', opening.trim()] as [string, string]] : []),
      ...readSubfields(text, syntax),
    ],
  };
}

/** Sets the first such subfield. A new one goes after `follows`, or else in the order of the codes. */
export function withSubfield(
  text: string,
  { delimiter, spaced }: SubfieldSyntax,
  code: string,
  value: string,
  follows?: string,
): string {
  const [opening = '', ...parts] = text.split(delimiter);
  const gap = spaced ? ' ' : '';
  const at = parts.findIndex((part) => part.startsWith(code));
  if (parts[at]?.slice(1).trim() === value) return text;
  const next = follows
    ? parts.findIndex((part) => part.startsWith(follows)) + 1
    : parts.findIndex((part) => part.charAt(0) > code);
  const place = at >= 0 ? at : next < 0 ? parts.length : next;
  parts.splice(
    place,
    at >= 0 ? 1 : 0,
    code + gap + value + (place + Number(at >= 0) < parts.length ? gap : ''),
  );
  if (place > 0 && !parts[place - 1]?.endsWith(gap)) parts[place - 1] += gap;
  return [opening, ...parts].join(delimiter);
}
