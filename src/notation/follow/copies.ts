/** Rule L2: which volume and copy a call number names. */
import { callNumberOf, inFigures } from '../../call-number/call-number';
import { readTail } from '../../call-number/tail';
import type { Marking, Numbering } from '../../call-number/write';
import type { Shelved } from '../../shelf/view';
import type { Job } from '../rules/job';
import type { Following } from './habits';

const textOf = (value: number | string | undefined): string | undefined =>
  String(value ?? '').trim() || undefined;

/** The number alone of `t. 2` or `ej. 3`, so that it takes the library's wording. Any other text stays. */
function bareNumber(text: string | undefined, kind: 'volume' | 'copy'): string | undefined {
  const [span, more] = readTail(text ?? '', 0, { unmarked: true });
  return span?.kind === kind && !more ? span.value : text;
}

/** As a call number that has this volume would be read. */
function volumeKey(volume: string | undefined): string | undefined {
  if (volume === undefined || /^(?:[\d-]+|[IVXLC]+)$/.test(volume)) return volume && inFigures(volume);
  const spans = readTail(volume, 0, { unmarked: true }).map((span) => ({ ...span, before: '', text: '' }));
  return callNumberOf(spans, 'other').volume ?? volume;
}

/** A copy of a book whose only volume is `v.20` is of that volume. */
function volumeOnShelf({ shelf, trace }: Job, sameBook: Shelved[]): string | undefined {
  const items = sameBook.flatMap((book) => shelf.itemsOf(book));
  const volumes = new Set(items.map(({ callNumber }) => callNumber.volume));
  if (volumes.size === 0 || volumes.has(undefined)) return undefined;
  if (volumes.size > 1)
    return void trace.warn('L2', 'which-volume', { callNumber: items[0]?.item.callNumber ?? '' });
  const written = items[0]?.callNumber.elements.filter(({ kind }) => kind === 'volume') ?? [];
  const volume = written.length > 1 ? written.map(({ text }) => text).join(' ') : (written[0]?.value ?? '');
  trace.step('L2', 'same-volume', { volume });
  return volume;
}

export function numberingFor(job: Job, marking: Marking, { copies, style }: Following): Numbering {
  const { request, shelf, trace, relatives } = job;
  const related = new Set([...relatives.copies, ...relatives.otherEditions, ...relatives.lookalikes]);
  const sameBook = shelf.withMarking(marking).filter((book) => related.has(book));
  const saved = shelf.self?.callNumber;
  const volume =
    bareNumber(textOf(request.volume), 'volume') ?? (saved ? saved.volume : volumeOnShelf(job, sameBook));
  const given = bareNumber(textOf(request.copy), 'copy') ?? textOf(saved?.copy);
  if (copies === 'unknown' || !/^\d*$/.test(given ?? '')) return { volume, copy: given };
  if (copies === 'alike') {
    if (Number(given) > 1) trace.step('L2', 'copies-alike', {});
    return { volume };
  }

  const highest = (atMost?: number): number | undefined => {
    const item = sameBook.length > 0 ? shelf.copiesUpTo(marking, volumeKey(volume), atMost) : undefined;
    return item && (item.callNumber.copy ?? 1);
  };
  const own = Number(given) || undefined;
  if (own && highest(own) !== own) return { volume, copy: own };
  const copy = (highest() ?? 0) + 1;
  if (own && textOf(request.copy)) trace.warn('L2', 'copy-taken', { taken: String(own), copy: String(copy) });
  if (copy > 1) trace.step('L2', 'next-copy', { copy: String(copy) });
  else if (style.firstCopy === 'numbered') trace.step('L2', 'first-copy', {});
  return { volume, copy };
}
