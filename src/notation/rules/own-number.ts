/** P8B and the great-author scheme: the class already stands for the author, so no table is used. */
import type { Marking } from '../../call-number/write';
import { Index } from '../../shelf/growing';
import type { Section, Work } from '../../shelf/section';
import { type Entry, entryWords } from '../entry/entry';
import { readTitle } from '../entry/title';
import { remembered } from '../../text/collections';
import { languageCode } from '../../text/language-codes';
import { refuse, unlessRefused } from '../../text/refusal';
import { otherLanguage } from '../../shelf/identity';
import { type Shelved, titleOf } from '../../shelf/view';
import { writeLetter } from '../style';
import { Trace } from '../trace';
import type { Code } from './code';
import { freeMark } from './further-work';
import { entryLetters, type Job } from './job';
import { extendUntilFree } from './key-digits';

export function markUnderOwnNumber(job: Job, code: Code): Marking {
  const { kind = 'work', aboutTitle, language } = job.request;
  const number = code.zNumbers[kind];
  if (number === undefined) return markOwnWork(job, code);
  if (aboutTitle?.trim() && (kind === 'criticism' || kind === 'partial-criticism')) {
    return { mark: withWriter(job, code, `${criticisedWork(job, code, aboutTitle)}Z4`, '4') };
  }
  const mark = withWriter(job, code, `Z${number}`, String(number));
  const translated =
    kind === 'complete-works' &&
    code.zNumbers.translation === undefined &&
    (languageCode(language) ?? 'es') !== 'es';
  return translated ? inLanguage(job, code, mark) : { mark };
}

/** Z is kept for works about the author. */
function titleMark(job: Job, title: Entry): string {
  const [initial = ''] = entryLetters(job, title);
  return initial === 'z' ? 'Y9' : writeLetter(initial, job.style);
}

function markOwnWork(job: Job, code: Code): Marking {
  const { request, trace } = job;
  const rule = code.rules.ownNumber;
  const original = request.originalTitle?.trim()
    ? readTitle({ title: request.originalTitle, language: request.originalLanguage }, trace)
    : undefined;
  const title = original ?? job.title() ?? refuse('no-title', {});
  const shelved = shelvedWork(job, title);
  const isTranslation = request.kind === 'translation';
  // The first version to reach the class takes no code, whatever its language.
  const isVersion = shelved
    ? isTranslation || otherLanguage(request, shelved.item)
    : isTranslation && !job.hasShelf;
  if (shelved && isVersion) {
    trace.step(rule, 'work-on-shelf', { title: titleOf(shelved), mark: shelved.mark });
    return inLanguage(job, code, shelved.mark);
  }
  const wanted = titleMark(job, title);
  if (wanted === 'Y9') trace.step(rule, 'title-in-z', {});
  const mark = freeMark(job, rule, wanted, entryLetters(job, title).slice(1), (found) =>
    trace.decide(rule, 'own-number-work', { mark: found }),
  );
  return isVersion ? inLanguage(job, code, mark) : { mark };
}

function inLanguage(job: Job, code: Code, mark: string): Marking {
  const { request, shelf, trace } = job;
  const rule = code.rules.ownNumber;
  const language = languageCode(request.language);
  if (!language) trace.warn(rule, 'no-language', {});
  const isTaken = (other: string): boolean => shelf.withMarking({ mark: other, language }).length > 0;
  const free = isTaken(mark)
    ? extendUntilFree(
        job,
        `language ${language}`,
        mark,
        entryLetters(job, job.writer() ?? job.title() ?? job.entry),
        isTaken,
      ).mark
    : mark;
  if (language) trace.decide(rule, 'other-language', { mark: free, language });
  return { mark: free, language };
}

function filedTitle(text: string | undefined, language?: string): string | undefined {
  const entry =
    text && unlessRefused(() => readTitle({ title: text.split(/ [:/;]/)[0] ?? '', language }, new Trace()));
  return entry ? entryWords(entry).join(' ') : undefined;
}

const ownWorks = remembered(
  (section: Section) =>
    new Index<Work>(
      () => section.allWorks,
      ({ item, callNumber }) =>
        /Z\d/i.test(callNumber.mark)
          ? []
          : [filedTitle(item.title, item.language), filedTitle(item.originalTitle)],
    ),
);

/** The author's own book of that title, with or without its article. */
function shelvedWork({ shelf }: Job, title: Entry): Shelved | undefined {
  return shelf.all(ownWorks(shelf.section).get(entryWords(title).join(' ')))[0];
}

function criticisedWork(job: Job, code: Code, aboutTitle: string): string {
  const rule = code.rules.ownNumber;
  const title = readTitle({ title: aboutTitle }, job.trace);
  const shelved = shelvedWork(job, title);
  if (shelved) {
    job.trace.step(rule, 'work-on-shelf', { title: titleOf(shelved), mark: shelved.mark });
    return shelved.mark;
  }
  return freeMark(job, rule, titleMark(job, title), entryLetters(job, title).slice(1), (mark) =>
    job.trace.step(rule, 'work-not-on-shelf', { title: aboutTitle, mark }),
  );
}

/** With no writer or compiler the bare symbol does, until a second book needs it. */
function withWriter(job: Job, code: Code, symbol: string, number: string): string {
  const writer = job.writer() ?? (job.shelf.withMark(symbol) && job.title());
  const [initial = '', ...later] = writer ? entryLetters(job, writer) : [];
  return freeMark(job, code.rules.ownNumber, symbol + writeLetter(initial, job.style), later, (mark) =>
    job.trace.decide(code.rules.ownNumber, 'own-number-about', {
      number,
      kind: job.request.kind ?? '',
      mark,
    }),
  );
}
