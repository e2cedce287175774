import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { classifyWith } from '../../api/classify';
import { isLanguage, isLiterature, partOf } from '../../decimal/explain';
import { type Entry, entriesOf, type Schedule } from '../../decimal/schedule';
import { decimalTexts } from '../../locales/decimal';
import type { Settings } from '../../house/settings';
import { SelectField, TextField } from '../fields';
import { Alert } from '../page';
import { useLanguage, useText } from '../text';
import { BookMark } from './book-mark';

const SIGNS = /^([\d.]+)(-\d)?(\(0\d\))?(\([\d.]+\))?(?::(.+))?$/;

/** From a class to a whole call number. */
export function Builder({
  schedule,
  start,
  author,
  settings,
}: {
  schedule: Schedule;
  start: string;
  author: string;
  settings: Settings;
}): VNode {
  const [text, language] = [useText(decimalTexts), useLanguage()];
  const [pieces, setPieces] = useState(() => {
    const [, number = start, aspect = '', form = '', place = '', related = ''] = SIGNS.exec(start) ?? [];
    return { number, aspect, form, place, related };
  });
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);

  const { number, aspect, form, place, related } = pieces;
  const notation = `${number}${aspect}${form}${place}${related.trim() && `:${related.replace(/\s/g, '')}`}`;
  const explained = classifyWith(schedule, { notation }, { language });
  const isValid = !('error' in explained);

  const select = (
    name: 'aspect' | 'form' | 'place',
    entries: Entry[],
    sign = (own: string) => own,
  ): VNode => (
    <SelectField
      label={text[name]}
      value={pieces[name]}
      options={[
        ['', text.none],
        ...entries.map(
          (entry) => [sign(entry.notation), `${sign(entry.notation)} ${partOf(entry).caption}`] as const,
        ),
      ]}
      onChange={(value) => setPieces({ ...pieces, [name]: value })}
    />
  );
  const aspects = schedule.entries.get('41')?.children ?? [];
  return (
    <>
      <h2 class="notation" tabIndex={-1} ref={heading} aria-live="polite">
        {notation}
      </h2>
      {'error' in explained ? (
        <Alert message={explained.error.message} />
      ) : (
        <ul class="choices">
          {explained.parts?.map((part) => (
            <li>
              <b class="notation">{part.notation}</b> <span lang="es">{part.caption}</span>{' '}
              {part.doubtful && <small>{text.doubtful}</small>}
            </li>
          ))}
        </ul>
      )}
      <div class="pairs">
        {isLiterature(number) && select('aspect', entriesOf(schedule, 'genre'))}
        {isLanguage(number) &&
          select(
            'aspect',
            aspects.filter((entry) => !schedule.entries.has(number + entry.notation.slice(2))),
            (own) => own.slice(2),
          )}
        {select('form', entriesOf(schedule, 'form'))}
        {select('place', entriesOf(schedule, 'place'))}
        <TextField
          label={text.related}
          list="classes-1926"
          value={related}
          onChange={(value) => setPieces({ ...pieces, related: value })}
        />
      </div>
      <datalist id="classes-1926">
        {entriesOf(schedule, 'class').map((entry) => (
          <option value={entry.notation}>{entry.caption}</option>
        ))}
      </datalist>
      <BookMark classNumber={isValid ? notation : undefined} start={{ author }} settings={settings} />
    </>
  );
}
