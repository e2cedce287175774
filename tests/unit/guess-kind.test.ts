import { describe, expect, test } from 'vitest';
import { guessKind } from '../../src/names/guess-kind';

const cases = {
  person: [
    'Vargas Llosa',
    'Mario Vargas Llosa',
    '«VARGAS LLOSA, MARIO»,',
    'mario vargas llosa',
    'La Torre, Ana',
    'El Greco, 1541-1614',
    'Las Casas, Bartolomé de',
    'María del Carmen de la Torre y Ugarte',
    'Ortega y Gasset',
    'Cámara, Hélder',
    'Palma, Ricardo, 1833-1919, autor',
    'Sun Yat-sen',
    "Jean le Rond d'Alembert",
    'Lo',
    '',
  ],
  body: [
    'Universidad de Lima',
    'PONTIFICIA UNIVERSIDAD CATÓLICA DEL PERÚ',
    'Perú. Ministerio de Educación',
    'La Asociación de Bibliotecarios',
    'XIII Congreso Peruano de Historia',
    '3er Seminario de Archivos',
    'comision de la verdad',
    'Unesco',
  ],
  title: [
    'La ciudad y los perros',
    'LA CIUDAD Y LOS PERROS',
    'la ciudad y los perros',
    '"Los ríos profundos".',
    'El Quijote',
    'La universidad peruana',
    'Historia de la Universidad de San Marcos',
    'Cien años de soledad',
    'Conversación en La Catedral',
    '7 ensayos',
    '1984',
    'The old man and the sea',
  ],
};

describe.each(Object.entries(cases))('%s', (kind, texts) => {
  test.each(texts)('%j', (text) => expect(guessKind(text)).toEqual({ kind, mayBeTitle: false }));
});

test.each(['La Torre', 'La Celestina', 'Ciudad perdida'])('%j is read as a name, with a doubt', (text) => {
  expect(guessKind(text)).toEqual({ kind: 'person', mayBeTitle: true });
});
