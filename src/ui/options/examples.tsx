import type { VNode } from 'preact';
import { mark, type MarkRequest, type Options } from '../../api/marks';
import { readCallNumber } from '../../call-number/read';
import type { Learnt } from '../../house/learn/learn';
import { followsLibrary } from '../../house/settings';
import { optionsTexts } from '../../locales/ui/options';
import type { ShelfItem } from '../../notation/types';
import { BookName, SpineLabel } from '../answer';
import { Card } from '../page';
import { useLanguage, useText } from '../text';
import type { Editor } from './editor';

interface Example {
  caption: keyof typeof optionsTexts & `${string}Example`;
  book: MarkRequest;
  /** A book that is on the shelf already. */
  after?: MarkRequest;
}

const economics = { author: 'Mamani, Rosa', title: 'Economía andina', year: 1998 };
const weaving = { author: 'Chávez Soto, Ana', title: 'Tejidos', class: 'REF 746', year: 2011 };

// With the layout's own two, they show every setting.
const OF_RULES: Example[] = [
  { caption: 'secondWorkExample', book: weaving, after: { ...weaving, title: 'Amarus' } },
  {
    caption: 'titleExample',
    book: {
      title: 'Los cambios en el campo',
      class: '307.72',
      year: 2005,
      series: 'Manuales',
      seriesNumber: 4,
    },
  },
  {
    caption: 'bodyExample',
    book: {
      author: 'Perú. Defensoría del Pueblo',
      authorType: 'body',
      title: 'Informe anual',
      class: '323.4',
      year: 2020,
    },
  },
  {
    caption: 'biographyExample',
    book: {
      kind: 'biography',
      about: 'Bolívar, Simón',
      author: 'Ludwig, Emil',
      title: 'El libertador',
      class: '923',
      year: 1942,
    },
  },
];

/** The class of the first examples, in the scheme and spelling of the library's own call number. */
function classLike(model: string | undefined): string {
  if (!model) return 'HB 159';
  const { scheme, classNumber } = readCallNumber(model);
  if (scheme !== 'lc') return '330';
  return /^\p{L}+ /u.test(classNumber) ? 'HB 159' : 'HB159';
}

function shelfWith(book: MarkRequest | undefined, options: Options): ShelfItem[] {
  const answer = book && mark(book, options);
  return answer && 'mark' in answer
    ? [{ author: book.author, title: book.title, callNumber: answer.callNumber }]
    : [];
}

interface Props {
  editor: Editor;
  learnt?: Learnt;
  /** The call number that was pasted. */
  model?: string;
  withRules: boolean;
}

export function Examples({ editor, learnt, model, withRules }: Props): VNode {
  const text = useText(optionsTexts);
  const { settings, catalogue } = editor;
  const options = {
    settings,
    catalogue,
    learnt,
    follow: followsLibrary(editor.style),
    language: useLanguage(),
  };
  const book = { ...economics, class: classLike(model ?? learnt?.layout.example) };
  const examples: Example[] = [
    { caption: 'copyExample', book: { ...book, volume: 1, copy: 2 } },
    {
      caption: 'plainExample',
      book: { ...book, author: 'Vargas Rojas, Luis', title: 'Mercados del sur', year: 2016 },
    },
    ...(withRules ? OF_RULES : []),
  ];
  return (
    <Card title={text.examples}>
      {examples.map(({ caption, book: request, after }, index) => {
        const answer = mark({ ...request, shelf: shelfWith(after, options) }, options);
        if ('error' in answer) return <p class="notice">{answer.error.message}</p>;
        return (
          <div class="example">
            {index === 0 && <SpineLabel lines={answer.lines} />}
            <div>
              <p class="notation" role={index === 0 ? 'status' : undefined}>
                {answer.callNumber}
              </p>
              <p class="muted">
                <BookName book={request} />. {text[caption]}
              </p>
            </div>
          </div>
        );
      })}
    </Card>
  );
}
