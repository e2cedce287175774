import type { VNode } from 'preact';
import { mark, type MarkRequest } from '../../api/marks';
import { optionsTexts } from '../../locales/ui/options';
import { BookName, SpineLabel } from '../answer';
import { Card } from '../page';
import { useLanguage, useText } from '../text';
import type { Editor } from './editor';

const FIRST_WORK = { author: 'Chávez Soto, Ana', title: 'Amarus' };

// Between them they show every setting.
const BOOKS: MarkRequest[] = [
  { author: 'Mamani, Rosa', title: 'Economía andina', class: 'HB 159', year: 1998, volume: 1, copy: 2 },
  { ...FIRST_WORK, title: 'Tejidos', class: 'REF 746', year: 2011 },
  { title: 'Los cambios en el campo', class: '307.72', year: 2005, series: 'Manuales', seriesNumber: 4 },
  {
    author: 'Perú. Defensoría del Pueblo',
    authorType: 'body',
    title: 'Informe anual',
    class: '323.4',
    year: 2020,
  },
  {
    kind: 'biography',
    about: 'Bolívar, Simón',
    author: 'Ludwig, Emil',
    title: 'El libertador',
    class: '923',
    year: 1942,
  },
];

export function Examples({ editor: { settings, catalogue } }: { editor: Editor }): VNode {
  const text = useText(optionsTexts);
  const options = { settings, catalogue, language: useLanguage() };
  return (
    <Card title={text.examples}>
      {BOOKS.map((book, index) => {
        const first =
          book.author === FIRST_WORK.author ? mark({ ...book, ...FIRST_WORK }, options) : undefined;
        const answer = mark(
          {
            ...book,
            shelf: first && 'mark' in first ? [{ ...FIRST_WORK, callNumber: first.callNumber }] : [],
          },
          options,
        );
        if ('error' in answer) return <p class="notice">{answer.error.message}</p>;
        return (
          <div class="example">
            {index === 0 && <SpineLabel lines={answer.lines} />}
            <div>
              <p class="notation" role={index === 0 ? 'status' : undefined}>
                {answer.callNumber}
              </p>
              <p class="muted">
                <BookName book={book} /> {first && text.secondWork}
              </p>
            </div>
          </div>
        );
      })}
    </Card>
  );
}
