import type { Marking } from './rules/job';
import type { ClassNumber } from '../call-number/class-number';
import type { Style } from './style';
import type { MarkRequest, Placement } from './types';

/** Writes a call number and its label. */
export function layOut(
  { mark, language, edition }: Marking,
  classNumber: ClassNumber | undefined,
  { volume, copy }: MarkRequest,
  style: Style,
): Placement {
  const [first, ...second] = mark.split(' ');
  // After a full stop a second symbol would be read as the whole mark, and the first as a topic.
  const betweenSymbols = style.markSeparator === '/' ? '/' : ' ';
  const elements: [separator: string, text: string | undefined][] = [
    ['', classNumber && (classNumber.prefix || style.prefix.trim())],
    [style.prefixSeparator, classNumber?.number],
    [style.markSeparator, first],
    ...second.map((symbol): [string, string] => [betweenSymbols, symbol]),
    [style.yearSeparator, language],
    [style.yearSeparator, edition],
    [style.copySeparator, numbered(style.volumeWording, volume)],
    [style.copySeparator, String(copy).trim() === '1' ? undefined : numbered(style.copyWording, copy)],
  ];
  const written = (part: typeof elements): typeof elements => part.filter(([, text]) => text);
  const join = (part: typeof elements): string =>
    written(part)
      .map(([separator, text], index) => (index > 0 ? separator : '') + text)
      .join('');
  return {
    mark,
    callNumber: join(elements),
    classPart: join(elements.slice(0, 2)),
    itemPart: join(elements.slice(2)),
    lines: written(elements).map(([, text = '']) => text),
  };
}

/** A value that brings its own wording ("t. 2") keeps it. */
function numbered(wording: string, value: number | string | undefined): string | undefined {
  const text = String(value ?? '').trim();
  if (!/^(?:\d|[IVXL]+$)/.test(text)) return text;
  return wording.trim() ? wording.trimStart() + text : undefined;
}
