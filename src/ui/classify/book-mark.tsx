import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Sought } from '../../collection/own-classes';
import type { Settings } from '../../house/settings';
import { decimalTexts } from '../../locales/decimal';
import { TextField } from '../fields';
import { Outcome } from '../lookup/outcome';
import { useLookUp, useTeacher } from '../lookup/use-look-up';
import { useLanguage, useText } from '../text';

interface Props {
  /** Absent while it is not a valid one. */
  classNumber?: string;
  start: Sought;
  settings: Settings;
}

/** A book's whole call number in the class that was picked. */
export function BookMark({ classNumber, start, settings }: Props): VNode {
  const [text, language] = [useText(decimalTexts), useLanguage()];
  const [book, setBook] = useState({ text: start.author ?? '', title: start.title ?? '' });
  const query = useMemo(
    () => (classNumber ? { ...book, class: classNumber } : { text: '' }),
    [book, classNumber],
  );
  const result = useLookUp(query, language, settings, useTeacher(settings));
  return (
    <>
      <div class="pairs">
        <TextField
          label={text.author}
          value={book.text}
          onChange={(value) => setBook({ ...book, text: value })}
        />
        <TextField label={text.title} value={book.title} onChange={(title) => setBook({ ...book, title })} />
      </div>
      <Outcome lookUp={result} />
    </>
  );
}
