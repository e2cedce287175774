/** In millimetres. A roll is a sheet of one label. */
export interface LabelSheet {
  pageWidth: number;
  pageHeight: number;
  width: number;
  height: number;
  columns: number;
  rows: number;
  left: number;
  top: number;
  columnGap: number;
  rowGap: number;
}

const A4 = { pageWidth: 210, pageHeight: 297, rowGap: 0 };
const LETTER = { pageWidth: 215.9, pageHeight: 279.4, rowGap: 0, top: 12.7 };

export const LABEL_SHEETS = {
  'a4-65': { ...A4, width: 38.1, height: 21.2, columns: 5, rows: 13, left: 4.75, top: 10.7, columnGap: 2.5 },
  'a4-40': { ...A4, width: 45.7, height: 25.4, columns: 4, rows: 10, left: 9.7, top: 21.5, columnGap: 2.6 },
  'a4-21': { ...A4, width: 63.5, height: 38.1, columns: 3, rows: 7, left: 7.25, top: 15.15, columnGap: 2.5 },
  'letter-30': { ...LETTER, width: 66.675, height: 25.4, columns: 3, rows: 10, left: 4.76, columnGap: 3.175 },
  'letter-60': { ...LETTER, width: 44.45, height: 16.93, columns: 4, rows: 15, left: 7.62, columnGap: 7.62 },
  roll: {
    pageWidth: 25,
    pageHeight: 38,
    width: 25,
    height: 38,
    columns: 1,
    rows: 1,
    left: 0,
    top: 0,
    columnGap: 0,
    rowGap: 0,
  },
} satisfies Record<string, LabelSheet>;

export function fitsOnPage(sheet: LabelSheet): boolean {
  const { pageWidth, pageHeight, width, height, columns, rows, left, top, columnGap, rowGap } = sheet;
  const within = (start: number, count: number, size: number, gap: number, page: number): boolean =>
    Number.isInteger(count) &&
    count > 0 &&
    size > 0 &&
    start >= 0 &&
    gap >= 0 &&
    start + count * size + (count - 1) * gap <= page + 0.1;
  return within(left, columns, width, columnGap, pageWidth) && within(top, rows, height, rowGap, pageHeight);
}

/** The pages, each with a place for every label. `start` counts from 1, along the rows of a used sheet. */
export function paginate<Label>(
  labels: readonly Label[],
  { columns, rows }: LabelSheet,
  start: number,
): (Label | undefined)[][] {
  const size = columns * rows;
  const places = [...Array<undefined>(Math.min(size, Math.max(1, start)) - 1).fill(undefined), ...labels];
  return labels.length === 0
    ? []
    : Array.from({ length: Math.ceil(places.length / size) }, (_, page) =>
        places.slice(page * size, (page + 1) * size),
      );
}
