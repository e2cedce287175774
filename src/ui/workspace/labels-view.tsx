import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { latestLabel } from '../../extension/last-fill';
import { stored } from '../../extension/stored';
import { labelTexts, measureTexts, sheetTexts } from '../../locales/ui/labels';
import { labelLines } from '../../call-number/call-number';
import { readCallNumber } from '../../call-number/read';
import { fitsOnPage, LABEL_SHEETS, type LabelSheet, paginate } from '../../collection/labels';
import { SelectField, TextField } from '../fields';
import { Alert, Card } from '../page';
import { useText } from '../text';
import type { Desk } from './desk';

const MOST_LABELS = 3000;
const MARGIN_MM = 1.2;
// Of a monospaced letter, in its own size.
const [LETTER_WIDTH, LINE_HEIGHT] = [0.61, 1.12];
const LARGEST_LETTER_MM = 4.6;
const SMALLEST_LETTER_MM = 2;

const storedSheet = stored<LabelSheet>({
  key: 'label-sheet',
  version: 1,
  parse: (found) =>
    found && fitsOnPage(found as LabelSheet) ? (found as LabelSheet) : LABEL_SHEETS['a4-65'],
});

function letterSize(lines: string[], { width, height }: LabelSheet): number {
  const longest = Math.max(1, ...lines.map(({ length }) => length));
  return Math.min(
    LARGEST_LETTER_MM,
    (width - 2 * MARGIN_MM) / longest / LETTER_WIDTH,
    (height - 2 * MARGIN_MM) / lines.length / LINE_HEIGHT,
  );
}

function Sheets({ labels, sheet, start }: { labels: string[][]; sheet: LabelSheet; start: number }): VNode {
  const { pageWidth, pageHeight, width, height, columns, left, top, columnGap, rowGap } = sheet;
  const place = (at: number): Record<string, string> => ({
    left: `${left + (at % columns) * (width + columnGap)}mm`,
    top: `${top + Math.floor(at / columns) * (height + rowGap)}mm`,
    width: `${width}mm`,
    height: `${height}mm`,
  });
  return (
    <div class="sheets" tabIndex={0} role="region" aria-label={useText(labelTexts).preview}>
      <style>{`@page { size: ${pageWidth}mm ${pageHeight}mm; margin: 0; }`}</style>
      {paginate(labels, sheet, start).map((page) => (
        // A hair shorter than the paper, or rounding would add a blank page after each.
        <div class="sheet" style={{ width: `${pageWidth}mm`, height: `${pageHeight - 0.5}mm` }}>
          {page.map(
            (lines, at) =>
              lines && (
                <div
                  class="label notation"
                  style={{ ...place(at), fontSize: `${letterSize(lines, sheet)}mm`, lineHeight: LINE_HEIGHT }}
                >
                  <div>
                    {lines.map((line) => (
                      <div>{line}</div>
                    ))}
                  </div>
                </div>
              ),
          )}
        </div>
      ))}
    </div>
  );
}

export function LabelsView({
  labels,
  onLabels,
  desk,
}: {
  labels: string[][];
  onLabels: (labels: string[][]) => void;
  desk: Desk;
}): VNode {
  const [text, sheetNames, measures] = [useText(labelTexts), useText(sheetTexts), useText(measureTexts)];
  const [sheet, setSheet] = useState<LabelSheet>(LABEL_SHEETS['a4-65']);
  const [typed, setTyped] = useState<Partial<Record<keyof LabelSheet | 'start' | 'callNumber', string>>>({});
  const [last, setLast] = useState<string[]>();
  useEffect(() => {
    void storedSheet.read().then(setSheet);
    void latestLabel().then(setLast);
  }, []);

  const names = Object.keys(measures) as (keyof LabelSheet)[];
  const presets = Object.keys(LABEL_SHEETS) as (keyof typeof LABEL_SHEETS)[];
  const preset = presets.find((name) =>
    names.every((measure) => LABEL_SHEETS[name][measure] === sheet[measure]),
  );
  function change(next: LabelSheet): void {
    setSheet(next);
    if (fitsOnPage(next)) desk.run(() => storedSheet.write(next));
  }
  function add(event: Event): void {
    event.preventDefault();
    if (typed.callNumber?.trim()) onLabels([...labels, labelLines(readCallNumber(typed.callNumber))]);
    setTyped({ ...typed, callNumber: '' });
  }

  const start = Number(typed.start || 1);
  const places = sheet.columns * sheet.rows;
  const problem = !fitsOnPage(sheet)
    ? text.doesNotFit
    : !Number.isInteger(start) || start < 1 || start > places
      ? text.badStart(places)
      : labels.length > MOST_LABELS
        ? text.tooMany(MOST_LABELS)
        : undefined;
  return (
    <>
      <Card title={text.title}>
        <form class="row" onSubmit={add}>
          <TextField
            label={text.callNumber}
            value={typed.callNumber}
            onChange={(callNumber) => setTyped({ ...typed, callNumber })}
          />
          <button>{text.add}</button>
          {last && (
            <button type="button" onClick={() => onLabels([...labels, last])}>
              {text.addLast(last.join(' '))}
            </button>
          )}
          <button type="button" class="quiet" disabled={labels.length === 0} onClick={() => onLabels([])}>
            {text.clear}
          </button>
        </form>
        <div class="row">
          <SelectField
            label={text.sheet}
            value={preset}
            options={[...presets.map((name) => [name, sheetNames[name]] as const), [undefined, text.custom]]}
            onChange={(name) => name && (setTyped({}), change(LABEL_SHEETS[name]))}
          />
          <TextField
            label={text.start}
            value={typed.start ?? '1'}
            onChange={(value) => setTyped({ ...typed, start: value })}
          />
          <button
            type="button"
            class="primary"
            disabled={labels.length === 0 || problem !== undefined}
            onClick={() => window.print()}
          >
            {text.print(labels.length)}
          </button>
        </div>
        <details>
          <summary>{text.measures}</summary>
          <div class="fields">
            {names.map((name) => (
              <TextField
                label={measures[name]}
                value={typed[name] ?? String(sheet[name])}
                onChange={(value) => (
                  setTyped({ ...typed, [name]: value }),
                  change({ ...sheet, [name]: Number(value.replace(',', '.')) })
                )}
              />
            ))}
          </div>
        </details>
        <p class="muted">{labels.length === 0 ? text.empty : text.help}</p>
        <Alert
          message={
            problem ??
            (labels.some((lines) => letterSize(lines, sheet) < SMALLEST_LETTER_MM) ? text.tiny : undefined)
          }
        />
      </Card>
      {!problem && labels.length > 0 && <Sheets labels={labels} sheet={sheet} start={start} />}
    </>
  );
}
