/** Koha's advanced editor, whose lines look like `082 0 4 ‡a869.56‡bV28`. */
import type { MarcField, MarcRecord } from '../../records/marc/record';
import type { Adapter } from '../adapter';
import { all } from '../dom';
import { type Cell, subfieldSlot } from '../slots';
import { readField, readSubfields } from '../subfield-text';
import { kohaCatalogue } from './catalogue';
import { readEditor, replaceInEditor } from './editor-bridge';
import { type RecordTarget, recordSlot, recordTargets } from '../record-fields';

const selectors = { editor: '#editor .CodeMirror' };
const SYNTAX = { delimiter: '‡', spaced: false };
const DATA_STARTS_AT = '082 0 4 '.length;
// Assigned by an agency other than LC.
const NEW_INDICATORS: Record<string, string> = { '050': '_ 4', '082': '0 4' };

export const kohaAdvancedEditor: Adapter = {
  name: 'Koha advanced editor',
  selectors,
  find(settings) {
    const [editor] = all(selectors.editor);
    if (!editor) return [];
    const fields = recordTargets(settings).map((target) => ({
      ...target,
      slot: subfieldSlot(lineCell(editor, target), SYNTAX, target.codes),
    }));
    return [
      {
        ...kohaCatalogue,
        anchor: editor,
        identity: location.hash,
        slot: recordSlot(fields, settings, () => /^942 .*‡2([^‡\n]*)/m.exec(readEditor(editor))?.[1]),
        place: (host) => editor.closest('#editor')?.before(host),
        facts: () => ({
          ofRecord: true,
          record: readRecord(readEditor(editor)),
          recordId: /^#catalog\/(\d+)/.exec(location.hash)?.[1],
        }),
      },
    ];
  },
};

function readRecord(text: string): MarcRecord {
  const fields = text.split('\n').flatMap((line): MarcField[] => {
    const tag = /^\d{3}(?= )/.exec(line)?.[0];
    if (!tag) return [];
    const indicators = (line.charAt(4) + line.charAt(6)).replaceAll('_', ' ');
    return [
      tag < '010'
        ? { tag, value: line.slice(4) }
        : readField(tag, indicators, line.slice(DATA_STARTS_AT), SYNTAX),
    ];
  });
  return { leader: fields.find(({ tag }) => tag === '000')?.value ?? '', fields };
}

/** The data of the target's line, which is added when it is written and removed when it is emptied. */
function lineCell(editor: Element, { tag, codes, longest }: RecordTarget): Cell {
  const find = (text: string): RegExpExecArray | null =>
    new RegExp(`^${tag} . . .*‡${codes[0]}[^‡\\n].*$`, 'm').exec(text) ??
    new RegExp(`^${tag} . . .*$`, 'm').exec(text);
  return {
    get: () => find(readEditor(editor))?.[0].slice(DATA_STARTS_AT) ?? '',
    refuses: (value) =>
      readSubfields(value, SYNTAX).some(
        ([code, text]) => text.length > (longest?.[codes.indexOf(code)] ?? Infinity),
      )
        ? 'too-long'
        : undefined,
    set(value) {
      const text = readEditor(editor);
      const line = find(text);
      if (line) {
        const from = value ? line.index + DATA_STARTS_AT : Math.max(0, line.index - 1);
        return replaceInEditor(editor, value, from, line.index + line[0].length);
      }
      const later =
        [...text.matchAll(/\n(\d{3}) /g)].find(([, other = '']) => other > tag)?.index ??
        text.trimEnd().length;
      replaceInEditor(editor, `\n${tag} ${NEW_INDICATORS[tag] ?? '_ _'} ${value}`, later, later);
    },
  };
}
