import type { Texts } from '../language';

export const labelTexts = {
  title: { es: 'Imprimir tejuelos', en: 'Print spine labels' },
  callNumber: { es: 'Signatura', en: 'Call number' },
  add: { es: 'Añadir', en: 'Add' },
  addLast: {
    es: (callNumber: string) => `Añadir la última: ${callNumber}`,
    en: (callNumber: string) => `Add the last one: ${callNumber}`,
  },
  clear: { es: 'Vaciar', en: 'Clear' },
  sheet: { es: 'Hoja o rollo', en: 'Sheet or roll' },
  custom: { es: 'Medidas propias', en: 'Your own measures' },
  start: { es: 'Empezar en la posición', en: 'Start at position' },
  print: { es: (count: number) => `Imprimir (${count})`, en: (count: number) => `Print (${count})` },
  measures: { es: 'Medidas, en milímetros', en: 'Measures, in millimetres' },
  preview: { es: 'Vista previa', en: 'Preview' },
  empty: {
    es: 'Escriba una signatura, o elija ejemplares en «Estante».',
    en: 'Type a call number, or choose items in “Shelf”.',
  },
  help: {
    es: 'Imprima al 100 %, sin márgenes. Pruebe antes en papel común.',
    en: 'Print at 100%, with no margins. Try plain paper first.',
  },
  doesNotFit: {
    es: 'Con esas medidas las etiquetas no caben en la hoja.',
    en: 'With those measures the labels do not fit on the sheet.',
  },
  badStart: {
    es: (places: number) => `La posición va de 1 a ${places}, por filas.`,
    en: (places: number) => `The position runs from 1 to ${places}, along the rows.`,
  },
  tooMany: {
    es: (most: number) => `Imprima como máximo ${most} tejuelos cada vez.`,
    en: (most: number) => `Print at most ${most} labels at a time.`,
  },
  tiny: {
    es: 'Algunas signaturas quedan con letra muy pequeña. Elija una etiqueta mayor.',
    en: 'Some call numbers come out very small. Choose a larger label.',
  },
} satisfies Texts;

export const sheetTexts = {
  'a4-65': { es: 'A4, 65 de 38,1 × 21,2 mm', en: 'A4, 65 of 38.1 × 21.2 mm' },
  'a4-40': { es: 'A4, 40 de 45,7 × 25,4 mm', en: 'A4, 40 of 45.7 × 25.4 mm' },
  'a4-21': { es: 'A4, 21 de 63,5 × 38,1 mm', en: 'A4, 21 of 63.5 × 38.1 mm' },
  'letter-30': { es: 'Carta, 30 de 66,7 × 25,4 mm', en: 'Letter, 30 of 66.7 × 25.4 mm' },
  'letter-60': { es: 'Carta, 60 de 44,5 × 16,9 mm', en: 'Letter, 60 of 44.5 × 16.9 mm' },
  roll: { es: 'Rollo, 25 × 38 mm', en: 'Roll, 25 × 38 mm' },
} satisfies Texts;

export const measureTexts = {
  pageWidth: { es: 'Ancho de la hoja', en: 'Page width' },
  pageHeight: { es: 'Alto de la hoja', en: 'Page height' },
  width: { es: 'Ancho de la etiqueta', en: 'Label width' },
  height: { es: 'Alto de la etiqueta', en: 'Label height' },
  columns: { es: 'Columnas', en: 'Columns' },
  rows: { es: 'Filas', en: 'Rows' },
  left: { es: 'Margen izquierdo', en: 'Left margin' },
  top: { es: 'Margen superior', en: 'Top margin' },
  columnGap: { es: 'Espacio entre columnas', en: 'Gap between columns' },
  rowGap: { es: 'Espacio entre filas', en: 'Gap between rows' },
} satisfies Texts;
