import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { descriptor, mark, Vocabulary } from '../../src';
import { formulateAll, writeBulk } from '../../src/api/descriptor-list';
import { readVocabulary, writeSkos, writeVocabulary } from '../../src/descriptors/files';
import { DESCRIPTOR_TYPES } from '../../src/descriptors/types';
import { readCases } from './support';

const bytes = (text) => new TextEncoder().encode(text);

describe.each(['descriptors', 'descriptor-manual'])('%s.jsonl', (file) => {
  test.each(readCases(file).map((line) => [line.expect.descriptor, line.request]))(
    '%s',
    (expected, request) => {
      expect(descriptor(request).descriptor).toBe(expected);
      expect(descriptor({ text: expected, type: request.type, check: true })).toMatchObject({
        descriptor: expected,
        breaks: [],
      });
    },
  );
});

test.each([
  ['person', 'María del Carmen de la Torre y Ugarte', 'TORRE UGARTE, MARÍA DEL CARMEN DE LA'],
  ['person', 'Ing. José Luis Germán Reyes', 'GERMÁN REYES, JOSÉ LUIS, INGENIERO'],
  ['person', 'Andrew S. Tanenbaum', 'TANENBAUM, ANDREW S.'],
  ['person', 'VARGAS LLOSA MARIO', 'VARGAS LLOSA, MARIO'],
  ['person', 'De la Torre, Ana', 'TORRE, ANA DE LA'],
  ['person', 'San Martín, José de', 'SAN MARTÍN, JOSÉ DE'],
  ['person', 'José de San Martín', 'SAN MARTÍN, JOSÉ DE'],
  ['person', 'Santa Teresa de Jesús', 'TERESA DE JESÚS, SANTA'],
  ['person', 'Rey Pastor, Julio', 'REY PASTOR, JULIO'],
  ['person', 'Reina María Rodríguez', 'RODRÍGUEZ, REINA MARÍA'],
  ['person', 'Juan Pablo II, papa', 'JUAN PABLO II, PAPA'],
  ['person', 'Carlos III, rey de España', 'CARLOS III, REY DE ESPAÑA'],
  ['person', 'Sra. Doña Ana Fdez. y Glez.', 'FERNÁNDEZ GONZÁLEZ, ANA'],
  ['person', 'Sr. D. Juan Pérez García', 'PÉREZ GARCÍA, JUAN'],
  ['body', 'La Universidad de Lima', 'UNIVERSIDAD DE LIMA'],
  ['person', 'Francisco Franco.', 'FRANCO, FRANCISCO'],
  ['person', 'José Ortega y Gasset', 'ORTEGA GASSET, JOSÉ'],
  ['person', 'Gral. Antonio Maceo Grajales', 'MACEO GRAJALES, ANTONIO (GENERAL)'],
  ['person', 'Donato Mármol', 'MÁRMOL, DONATO'],
  ['person', 'Jean-Paul Sartre', 'SARTRE, JEAN-PAUL'],
  ['person', 'J. Rodríguez', 'RODRÍGUEZ, J.'],
  ['person', 'Ygnacio Ximénez', 'JIMÉNEZ, IGNACIO'],
  ['family', 'Los Pérez y Gómez', 'PÉREZ GÓMEZ, FAMILIA'],
  ['family', 'Casa de Borbón', 'BORBÓN, CASA DE'],
  [
    'body',
    'Ministerio de Ciencia, Tecnología y Medio Ambiente',
    'MINISTERIO DE CIENCIA, TECNOLOGÍA Y MEDIO AMBIENTE',
  ],
  ['body', 'Universidad de Lima. Facultad de Derecho', 'FACULTAD DE DERECHO DE LA UNIVERSIDAD DE LIMA'],
  ['subject', 'Revolución de 1933', 'REVOLUCIÓN DE 1933'],
  ['place', 'Habana, La', 'LA HABANA'],
])('%s: %s', (type, text, expected) => expect(descriptor({ text, type }).descriptor).toBe(expected));

test.each([
  ['person', 'Siempre Juan', 'P12'],
  ['person', 'Tu admirador secreto', 'P12'],
  ['person', 'Felipe', 'P12'],
  ['person', 'Dickens, Carlos', 'P5'],
  ['person', 'Honorato de Balzac', 'P5'],
  ['person', 'Pío XII', 'P4'],
  ['body', 'IICF', 'B4'],
  ['body', 'Embajada de Cuba', 'B7'],
  ['body', 'Orden de los Templarios', 'B9'],
  ['subject', 'escuela', 'G3'],
  ['subject', 'Accidentes de automóvil', 'S1'],
  ['subject', 'Resoluciones', 'S1'],
  ['subject', 'pescar', 'G1'],
  ['place', 'San José', 'L1'],
  ['place', 'Nueva Bermeja', 'L2'],
])('%s: %s needs judgment under %s', (type, text, rule) => {
  expect(descriptor({ text, type }).warnings.map((warning) => warning.rule)).toContain(rule);
});

test.each([
  ['person', 'BACHILLER Y MORALES, DON ANTONIO', ['P11']],
  ['person', 'L. RODRÍGUEZ, MARIO', ['P7']],
  ['person', 'DE LA TORRIENTE BRAU, PABLO', ['P9']],
  ['person', 'Hdez. Díaz, Gerardo', ['P6', 'G2']],
  ['person', 'MÁXIMO GÓMEZ', ['P4']],
  ['family', 'FAMILIA VALLE', ['P14']],
  ['subject', 'FINCAS, EXPROPIACIONES DE', ['S1']],
  ['place', 'SEVILLA (ANDALUCÍA, ESPAÑA)', ['L6']],
])('%s: %s breaks %s', (type, text, rules) => {
  expect(descriptor({ text, type, check: true }).breaks.map(({ rule }) => rule)).toEqual(rules);
});

test.each([
  ['nación', 'NACIONES'],
  ['luz', 'LUCES'],
  ['crimen', 'CRÍMENES'],
  ['país', 'PAÍSES'],
  ['tren', 'TRENES'],
  ['crisis', 'CRISIS'],
])('the plural of %s is %s', (text, plural) =>
  expect(descriptor({ text, type: 'subject', countable: true }).descriptor).toBe(plural),
);

test('an ambiguous name gives both readings', () => {
  const answer = descriptor({ text: 'Juan Martín García', type: 'person' });
  expect([answer.descriptor, ...answer.alternatives].sort()).toEqual([
    'GARCÍA, JUAN MARTÍN',
    'MARTÍN GARCÍA, JUAN',
  ]);
});

test('the mark follows the heading as catalogued, not the descriptor', () => {
  const answer = descriptor({ text: 'De la Torre y Ugarte, Ana', type: 'person' });
  expect([answer.descriptor, mark({ author: answer.heading }).mark]).toEqual([
    'TORRE UGARTE, ANA DE LA',
    'D33',
  ]);
});

test.each([
  [{ type: 'person' }, 'no-descriptor-text'],
  [null, 'no-descriptor-text'],
  [{ text: 'Ana', type: 'x' }, 'bad-descriptor-type'],
  [{ text: 'a'.repeat(501), type: 'body' }, 'bad-descriptor-field'],
])('bad request %# is refused', (request, code) => expect(descriptor(request).error.code).toBe(code));

test('any text gets a descriptor with its rules, or a refusal', () => {
  const piece = fc.constantFrom(
    'de',
    'la',
    'y',
    ',',
    '(',
    ')',
    'San',
    'Don',
    'J.',
    'rey',
    '1990',
    'Ana',
    'Pérez',
    '-',
    ':',
    'Cuba',
    'familia',
    'Conde',
    'Gral.',
    '--',
    'Perú.',
    '$&',
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 6 }),
      fc.constantFrom(undefined, ...DESCRIPTOR_TYPES),
      (words, type) => {
        const answer = descriptor({ text: words.join(' '), type });
        expect('error' in answer || (answer.descriptor !== '' && answer.steps.length > 0)).toBe(true);
      },
    ),
    { seed: 7, numRuns: 2000 },
  );
});

describe('the vocabulary', () => {
  const terms = [
    {
      descriptor: 'VALDÉS DOMÍNGUEZ, FERMÍN',
      type: 'person',
      variants: ['el amigo Fermín', '=Fermín; "V" <D>'],
    },
    { descriptor: 'PESCA', type: 'subject', variants: [] },
  ];
  const ask = (text, own = terms) =>
    descriptor({ text, type: 'person' }, { vocabulary: new Vocabulary(own) });

  test('a variant leads to the accepted form, unless two share it', () => {
    for (const text of ['El amigo FERMIN', 'Fermin Valdes Dominguez'])
      expect(ask(text)).toMatchObject({ descriptor: terms[0].descriptor, accepted: true });
    expect(ask('el amigo Fermín', [...terms, { ...terms[0], descriptor: 'PAZ, FERMÍN' }]).accepted).toBe(
      false,
    );
  });

  test('near duplicates are pointed out', () => {
    for (const text of ['Baldez Domínguez, Fermín', 'Valdés, Fermín', 'Valdés Domíngez, Fermín'])
      expect(ask(text).similar).toEqual([terms[0].descriptor]);
    expect(ask('Valdés Domínguez, Rosa').similar).toEqual([]);
  });

  test('its CSV comes back whole, and a faulty row refuses the file', () => {
    expect(new Vocabulary(readVocabulary(writeVocabulary(terms))).terms).toEqual(terms);
    expect(readVocabulary(bytes('descriptor;tipo\n"PAZ,\u00a0ANA\n ROSA";persona'))[0].descriptor).toBe(
      'PAZ, ANA ROSA',
    );
    expect(() => readVocabulary(bytes('descriptor;tipo\nA;persona\nB;cosa'))).toThrow('bad-vocabulary-row');
  });

  test('its SKOS is well-formed, with every label', () => {
    const [parser, labels] = [new SaxesParser({ xmlns: true }), []];
    parser.on('text', (text) => text.trim() && labels.push(text));
    parser.write(writeSkos(terms)).close();
    expect(labels).toEqual(['persona', 'materia', terms[0].descriptor, ...terms[0].variants, 'PESCA']);
  });
});

test.each([
  'Paz, Ana\r\nRojas, Luis\r\n',
  'Nombre\nPaz, Ana\nLuis Rojas',
  '"Paz, Ana"\n"Rojas, Luis"',
  'Lista de 1990;\nN;Nombre\n1;Ana Paz\n2;Rojas, Luis',
])('bulk reads %j', (file) => {
  expect(formulateAll(bytes(file), 'person').map(({ answer }) => answer.descriptor)).toEqual([
    'PAZ, ANA',
    'ROJAS, LUIS',
  ]);
});

test('a formula in a bulk export stays text', () => {
  expect(new TextDecoder().decode(writeBulk(formulateAll(bytes('=suma'), 'subject')))).toContain(`"'=SUMA"`);
});
