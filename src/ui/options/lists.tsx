import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { optionsTexts } from '../../locales/ui/options';
import { capitalise } from '../../text/alphabet';
import { SYMBOL } from '../../house/file';
import { TextField } from '../fields';
import { Alert, Card } from '../page';
import { useText } from '../text';
import type { Editor } from './editor';

interface ListProps<Item> {
  items: Item[];
  describe: (item: Item) => string;
  onChange: (items: Item[]) => void;
}

export function RemovableList<Item>({ items, describe, onChange }: ListProps<Item>): VNode {
  const text = useText(optionsTexts);
  return (
    <ul class="list" aria-live="polite">
      {items.map((item) => (
        <li>
          {describe(item)}
          <button
            type="button"
            class="quiet"
            aria-label={`${text.remove}: ${describe(item)}`}
            onClick={() => onChange(items.filter((other) => other !== item))}
          >
            {text.remove}
          </button>
        </li>
      ))}
    </ul>
  );
}

export function Symbols({ editor: { own, change } }: { editor: Editor }): VNode {
  const text = useText(optionsTexts);
  const [typed, setTyped] = useState({ heading: '', symbol: '' });
  const [refused, setRefused] = useState(false);

  function add(event: Event): void {
    event.preventDefault();
    const listed = { heading: typed.heading.trim(), symbol: typed.symbol.trim() };
    const isSound = /\p{L}/u.test(listed.heading) && SYMBOL.test(listed.symbol);
    setRefused(!isSound);
    if (!isSound) return;
    change({ symbols: [...own.symbols.filter(({ heading }) => heading !== listed.heading), listed] });
    setTyped({ heading: '', symbol: '' });
  }

  return (
    <Card title={text.symbols}>
      <p class="muted">{text.symbolsHelp}</p>
      <form class="row" onSubmit={add}>
        <TextField
          label={text.heading}
          value={typed.heading}
          onChange={(heading) => setTyped({ ...typed, heading })}
        />
        <TextField
          label={text.symbol}
          value={typed.symbol}
          onChange={(symbol) => setTyped({ ...typed, symbol })}
        />
        <button>{text.addSymbol}</button>
      </form>
      <Alert message={refused ? text.badSymbol : undefined} />
      <RemovableList
        items={own.symbols}
        describe={({ heading, symbol }) => `${heading} → ${symbol}`}
        onChange={(symbols) => change({ symbols })}
      />
    </Card>
  );
}

export function Surnames({ editor: { own, change } }: { editor: Editor }): VNode | null {
  const text = useText(optionsTexts);
  const marks = Object.entries(own.surnameMarks);
  if (marks.length === 0) return null;
  return (
    <Card title={text.surnames}>
      <p class="muted">{text.surnamesHelp}</p>
      <RemovableList
        items={marks}
        describe={([surname, mark]) => `${capitalise(surname)} → ${mark}`}
        onChange={(kept) => change({ surnameMarks: Object.fromEntries(kept) })}
      />
    </Card>
  );
}

export function OwnClasses({ editor: { own, change } }: { editor: Editor }): VNode | null {
  const text = useText(optionsTexts);
  const answers = Object.entries(own.ownNumbers);
  if (answers.length === 0) return null;
  return (
    <Card title={text.ownClasses}>
      <RemovableList
        items={answers}
        describe={([number, isOwn]) => (isOwn ? text.oneAuthor(number) : text.manyAuthors(number))}
        onChange={(kept) => change({ ownNumbers: Object.fromEntries(kept) })}
      />
    </Card>
  );
}
