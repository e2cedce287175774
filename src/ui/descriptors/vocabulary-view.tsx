import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { keyOf } from '../../descriptors/draft';
import { type BulkRow, formulateAll, writeBulk } from '../../api/descriptor-list';
import { readVocabulary, writeSkos, writeVocabulary } from '../../descriptors/files';
import { DESCRIPTOR_TYPES, type DescriptorType } from '../../descriptors/types';
import { type Term, Vocabulary } from '../../descriptors/vocabulary';
import { answering } from '../../api/marks';
import { loadSettings } from '../../extension/settings-store';
import { changeTerms, loadTerms, watchTerms } from '../../extension/vocabulary-store';
import { readyFor } from '../../records/sheet/workbook-loader';
import { descriptorTexts } from '../../locales/descriptors';
import { SelectField, TextField } from '../fields';
import { Alert, Card, download, FileButton } from '../page';
import { useLanguage, useText } from '../text';
import { VirtualList } from '../workspace/virtual-list';

/** Those that need no look: no error, no question and nothing like them. */
const soundTerms = (rows: BulkRow[]): Term[] =>
  rows.flatMap(({ text, type, answer }) =>
    'error' in answer || answer.warnings.length + answer.similar.length > 0
      ? []
      : [{ descriptor: answer.descriptor, type, variants: [text] }],
  );

export function VocabularyView(): VNode {
  const [text, language] = [useText(descriptorTexts), useLanguage()];
  const [terms, setTerms] = useState<Term[]>([]);
  const [failure, setFailure] = useState<string>();
  const [pasted, setPasted] = useState('');
  const [type, setType] = useState<DescriptorType>();
  const [rows, setRows] = useState<BulkRow[]>([]);
  const [filter, setFilter] = useState('');
  const fail = (error: Error): void => setFailure(text.vocabularyFailed(error.message));
  useEffect(() => {
    const load = (): void => void loadTerms().then(setTerms, fail);
    load();
    return watchTerms(load);
  }, []);
  const vocabulary = useMemo(() => new Vocabulary(terms), [terms]);
  const shown = useMemo(
    () =>
      terms
        .filter(({ descriptor, variants }) =>
          keyOf([descriptor, ...variants].join(' ')).includes(keyOf(filter)),
        )
        .sort((a, b) => a.descriptor.localeCompare(b.descriptor, 'es')),
    [terms, filter],
  );

  function reading<Result extends object>(read: () => Result[], use: (result: Result[]) => void): void {
    const result = answering({ language }, read);
    setFailure('error' in result ? result.error.message : undefined);
    if (!('error' in result)) use(result);
  }
  const add = (more: Term[]): void =>
    void changeTerms((own) => new Vocabulary([...own, ...more]).terms).catch(fail);
  const remove = (term: Term): void =>
    void changeTerms((own) =>
      own.filter((other) => other.descriptor !== term.descriptor || other.type !== term.type),
    ).catch(fail);
  const formulate = (bytes: Uint8Array): void =>
    void loadSettings().then(({ settings }) =>
      reading(() => formulateAll(bytes, type, { language, settings, vocabulary }), setRows),
    );
  const withBytes = (use: (bytes: Uint8Array) => void) => (file: File) =>
    void file
      .arrayBuffer()
      .then((buffer) => readyFor(new Uint8Array(buffer)))
      .then(use, fail);
  const button = (label: string, onClick: () => void, look?: string): VNode => (
    <button type="button" class={look} onClick={onClick}>
      {label}
    </button>
  );
  const likeNote = (forms: string[]): string => forms.map((form) => `${text.similar}: ${form}.`).join(' ');
  const sound = useMemo(() => soundTerms(rows), [rows]);

  return (
    <>
      <Alert message={failure} />
      <Card title={text.bulk}>
        <div class="field">
          <label for="pasted">{text.paste}</label>
          <textarea
            id="pasted"
            rows={4}
            value={pasted}
            onInput={({ currentTarget }) => setPasted(currentTarget.value)}
          />
        </div>
        <div class="row">
          <SelectField
            label={text.type}
            value={type}
            options={[
              [undefined, text.guess],
              ...DESCRIPTOR_TYPES.map((one) => [one, text[`type:${one}`]] as const),
            ]}
            onChange={setType}
          />
          {button(
            text.formulateAll,
            () => void readyFor(new TextEncoder().encode(pasted)).then(formulate, fail),
            'primary',
          )}
          <FileButton label={text.fromFile} onFile={withBytes(formulate)} />
        </div>
        <p role="status">{rows.length > 0 && text.formulated(rows.length, rows.length - sound.length)}</p>
        {rows.length > 0 && (
          <>
            <div class="row">
              {button(text.exportResults, () => download('descriptores.csv', writeBulk(rows), 'text/csv'))}
              {button(text.acceptSound(sound.length), () => add(sound))}
            </div>
            <VirtualList
              key={rows}
              label={text.descriptors}
              count={rows.length}
              rowHeight={50}
              fetchRows={async (from, to) => rows.slice(from, to)}
            >
              {({ text: given, type: own, answer }) => (
                <div class="term">
                  <b class="clip">{'error' in answer ? given : answer.descriptor}</b>
                  <span class="clip muted">
                    {'error' in answer
                      ? answer.error.message
                      : [
                          text[`type:${own}`],
                          given,
                          ...answer.warnings.map((warning) => warning.text),
                          likeNote(answer.similar),
                        ]
                          .filter(Boolean)
                          .join(' · ')}
                  </span>
                </div>
              )}
            </VirtualList>
          </>
        )}
      </Card>
      <Card title={text.terms(terms.length)}>
        <div class="row">
          <TextField label={text.filter} value={filter} onChange={setFilter} />
          {button(text.exportCsv, () => download('vocabulario.csv', writeVocabulary(terms), 'text/csv'))}
          {button(text.exportSkos, () =>
            download('vocabulario.rdf', writeSkos(terms), 'application/rdf+xml'),
          )}
          <FileButton
            label={text.importCsv}
            onFile={withBytes((bytes) => reading(() => readVocabulary(bytes), add))}
          />
        </div>
        {shown.length > 0 && (
          <VirtualList
            key={filter}
            version={shown}
            label={text.vocabulary}
            count={shown.length}
            rowHeight={50}
            fetchRows={async (from, to) => shown.slice(from, to)}
          >
            {(term) => (
              <div class="term">
                <b class="clip">{term.descriptor}</b>
                <span class="clip muted">
                  {[
                    text[`type:${term.type}`],
                    ...term.variants,
                    likeNote(vocabulary.similarTo(term.type, term.descriptor)),
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </span>
                {button(
                  text.remove,
                  () => confirm(text.confirmRemove(term.descriptor)) && remove(term),
                  'quiet',
                )}
              </div>
            )}
          </VirtualList>
        )}
      </Card>
    </>
  );
}
