// On every call number of the real samples: printing what was read gives the text back, and a label loses nothing.
import { unzipSync } from 'fflate';
import Papa from 'papaparse';
import { labels, readCatalogue } from '../../dist/index.js';
import { printCallNumber } from '../../src/call-number/call-number';
import { readCallNumbers } from '../../src/call-number/read-list';
import { sample } from '../samples';
import type { Measure, Row } from '../measure';

// As typed, with the stray spaces that an import tidies.
const fifthColumn = (bytes: Buffer): string[] =>
  Papa.parse<string[]>(String(bytes)).data.map((cells) => cells[4] ?? '');

function ofItems(bytes: Buffer): string[] {
  const read = readCatalogue(bytes);
  if ('error' in read) throw new Error(read.error.message);
  return read.holdings.map(({ callNumber }) => callNumber);
}

// Each sheet has its own columns, so every text of the workbook is tried, titles and names too.
const everyText = (bytes: Buffer): string[] =>
  new TextDecoder().decode(unzipSync(bytes)['xl/sharedStrings.xml']).match(/(?<=>)[^<]{1,255}(?=<)/g) ?? [];

const SAMPLES = {
  'arequipa-catalogue.csv': fifthColumn,
  'fisi-catalogue.csv': fifthColumn,
  'liceo-trujillo.xlsx': everyText,
  'spanish-marc8.mrc': ofItems,
};

const lettersAndFigures = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');

function lossesIn(name: string, texts: string[]): Row[] {
  const made = labels(texts);
  if ('error' in made) throw new Error(made.error.message);
  const misprinted = readCallNumbers(texts).filter((read, at) => printCallNumber(read) !== texts[at]);
  const cutShort = texts.filter(
    (text, at) => lettersAndFigures(made.labels[at]?.lines.join('') ?? '') !== lettersAndFigures(text),
  );
  return [
    { name: `Printed back otherwise (of ${texts.length}), ${name}`, value: misprinted.length, target: 0 },
    { name: `Labels that lose a letter or figure, ${name}`, value: cutShort.length, target: 0 },
  ];
}

export default (async () =>
  Object.entries(SAMPLES).flatMap(([name, textsOf]) => {
    const bytes = sample(name);
    if (!bytes) return [{ name: `Call numbers of ${name}`, value: 'no samples' }];
    return lossesIn(
      name,
      textsOf(bytes).filter((text) => text.trim()),
    );
  })) satisfies Measure;
