/** A notation taken apart, as the schedule's introduction builds it. */
import { refuse } from '../text/refusal';
import type { Entry, Schedule } from './schedule';

export interface Part {
  notation: string;
  caption: string;
  role: 'class' | 'language' | 'genre' | 'form' | 'place';
  /** Its transcription is uncertain. */
  doubtful: boolean;
}

/** The languages and literatures that take subdivisions: 42 to 49 with those under them, and 8. */
export const isLanguage = (notation: string): boolean => /^4[2-9]\d?$/.test(notation);
export const isLiterature = (notation: string): boolean => /^8\d?$/.test(notation);

export function partOf({ notation, caption, status, table }: Entry): Part {
  return {
    notation,
    caption: caption.replace(/(?: de)?\.\.\.$|\.$/, ''),
    role: table as Part['role'],
    doubtful: status === 'doubtful',
  };
}

function classParts({ entries }: Schedule, number: string): Part[] {
  const entry = entries.get(number);
  if (entry) return [partOf(entry)];
  const [, language = '', aspect] = /^(\d+)(\.\d)$/.exec(number) ?? [];
  const [spoken, subdivision] = [entries.get(language), entries.get(`41${aspect}`)];
  if (!spoken || !subdivision || !isLanguage(language)) return refuse('unknown-class', { part: number });
  return [partOf(spoken), { ...partOf(subdivision), notation: aspect ?? '', role: 'language' }];
}

export function explainNotation(schedule: Schedule, notation: string): Part[] {
  const tidy = notation
    .normalize('NFKC')
    .replace(/[‐-―−]/g, '-')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/\s*([():.-])\s*/g, '$1')
    .trim()
    .replace(/\.$/, '');
  // A subdivision may be asked about on its own.
  const alone = /^[(-]/.test(tidy) && schedule.entries.get(tidy);
  if (alone) return [partOf(alone)];
  return tidy.split(':').flatMap((subject) => {
    const [, number, rest = ''] = /^(\d+(?:\.\d+)?)(.*)$/s.exec(subject) ?? [];
    if (!number) return refuse('malformed-notation', { part: subject || ':' });
    const parts = classParts(schedule, number);
    for (const [piece] of rest.matchAll(/\([^()]*\)?|-\d*|[^(-]+/g)) {
      if (!/^(?:\(\d+(?:\.\d+)?\)|-\d+)$/.test(piece)) refuse('malformed-notation', { part: piece });
      if (piece.startsWith('-') && !isLiterature(number)) refuse('genre-outside-literature', { part: piece });
      parts.push(partOf(schedule.entries.get(piece) ?? refuse('unknown-subdivision', { part: piece })));
    }
    return parts;
  });
}

export function captionOf(parts: Part[]): string {
  return parts
    .map(({ caption, role }, at) => (at === 0 ? '' : role === 'class' ? ' : ' : ' — ') + caption)
    .join('');
}
