import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Entry } from '../../decimal/schedule';
import { decimalTexts } from '../../locales/decimal';
import { useText } from '../text';

interface Props {
  entries: Entry[];
  onPick: (notation: string) => void;
}

function Branch({ entry, onPick }: { entry: Entry; onPick: Props['onPick'] }): VNode {
  const text = useText(decimalTexts);
  const [open, setOpen] = useState(false);
  const { notation, caption, status, children } = entry;
  return (
    <li>
      <div class="branch">
        {children.length > 0 ? (
          <button
            type="button"
            class="quiet"
            aria-expanded={open}
            aria-label={text.under(notation)}
            onClick={() => setOpen(!open)}
          >
            {open ? '▾' : '▸'}
          </button>
        ) : (
          <span />
        )}
        <button type="button" class="choice" onClick={() => onPick(notation)}>
          <b class="notation">{notation}</b> <span lang="es">{caption}</span>
          {status === 'doubtful' && <small>{text.doubtful}</small>}
        </button>
      </div>
      {open && <Tree entries={children} onPick={onPick} />}
    </li>
  );
}

export function Tree({ entries, onPick }: Props): VNode {
  return (
    <ul class="choices">
      {entries.map((entry) => (
        <Branch key={entry.notation} entry={entry} onPick={onPick} />
      ))}
    </ul>
  );
}
