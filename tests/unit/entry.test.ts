import { describe, expect, test } from 'vitest';
import { mark } from '../../src';
import { answer, codes, offered, styled } from './support';

describe('a personal heading', () => {
  test.each([
    ['Łukasiewicz, Jan', 'L954'],
    ['Çelik, Ana', 'C42'],
    ['Æsir, Ana', 'A26'],
    ['Œhmichen, Étienne', 'O353'],
    ['Roßbach, Eva', 'R84'],
    ['"[Palma, Ricardo]"', 'P19'],
    ['Pal\u00adma, Ricardo', 'P19'],
    ['Pen\u0303a, Rosa', 'P43'],
    ['O’Phelan, Scarlett', 'O57'],
    ['O´Phelan, Scarlett', 'O57'],
    ["L'Hôpital, Guillaume", 'L11'],
    ['Mc Evoy, Carmen', 'M12'],
    ['MCEVOY, CARMEN', 'M12'],
    ['De-la-Torre, Ana', 'D33'],
    ['Torriente, Pablo de la', 'T73'],
    ['De las Casas, Ana', 'D34'],
    ['De los Ríos, Ana', 'D36'],
    ['De Lozada, Ana', 'D35'],
    ['De Llona, Ana', 'D37'],
    ['De Kock, Paul', 'D32'],
    ['Del Águila, Ana', 'D53'],
    ['Delacroix, Eugène', 'D59'],
    ['Chávez, Federico', 'Ch28'],
    ['Chávez, Luis', 'Ch29'],
    ['Chávez', 'Ch31'],
    ['Chavín, Luis', 'Ch31'],
    ['Díaz, Mario', 'D68'],
    ['Díaz, Zoila', 'D69'],
    ['Núñez, Estuardo', 'N94'],
    ['Núñez Hague, Estuardo', 'N95'],
    ['Li, Wei', 'L574'],
    ['Chaves, Luis', 'Ch259'],
  ])('%s is %s', (author, expected) => {
    expect(answer({ author }).mark).toBe(expected);
  });

  test.each([
    ['Chávez, Alberto', 'Ch26'],
    ['Jácome, Ana', 'J122'],
    ['Seymour, Ana', 'S46'],
    ['Mario Vargas Llosa', 'M26'],
  ])('%s is also offered %s', (author, other) => {
    expect(offered(answer({ author }))).toContain(other);
  });

  test('a doubtful row is noted quietly, and a sound one is not', () => {
    expect(answer({ author: 'García, Alan' }).warnings).toMatchObject([{ rule: 'T6', quiet: true }]);
    expect(answer({ author: 'Garay, Alan' }).warnings).toEqual([]);
  });

  test('the row comes with its neighbours', () => {
    const [{ rows, chosen }] = answer({ author: 'Cimak' }).excerpts;
    expect(rows.slice(chosen - 1, chosen + 2).map((row) => row.entry)).toEqual(['Cif', 'Cil', 'Cio']);
  });
});

test.each([
  ['body', 'La Positiva Seguros', 'P79'],
  ['body', 'The World Bank', 'W88'],
  ['body', 'El Salvador. Ministerio de Educación', 'E345'],
  ['body', 'Perú. Defensoría del Pueblo', 'P45'],
  ['body', 'MIDI Association', 'M54'],
  ['body', '3M Perú', 'T79'],
  ['meeting', '1er Congreso de Historia', 'C74'],
  ['meeting', '2.º Seminario de Archivos', 'S38'],
  ['meeting', '3° Foro Andino', 'F76'],
  ['meeting', '14 Jornadas de Estudio', 'J73'],
  ['meeting', 'Vigésimo segundo Coloquio de Lima', 'C71'],
  ['meeting', 'El Decimotercer Encuentro', 'E56'],
  ['meeting', '4th International Workshop', 'I61'],
])('the %s %s is %s', (authorType, author, expected) => {
  expect(answer({ author, authorType }).mark).toBe(expected);
});

describe('a title', () => {
  test.each([
    [{ title: '1984' }, 'M'],
    [{ title: '100 años de cine' }, 'C'],
    [{ title: '500 años después' }, 'Q'],
    [{ title: '20.000 leguas' }, 'V'],
    [{ title: 'Los 8 pecados' }, 'O'],
    [{ title: '1er informe' }, 'P'],
    [{ title: 'Lo que el viento se llevó' }, 'L'],
    [{ title: 'Lo bello y lo triste' }, 'B'],
    [{ title: 'El Salvador en cifras' }, 'E'],
    [{ title: 'La' }, 'L'],
    [{ title: '¡La «chicha» morada!' }, 'Ch'],
    [{ title: 'El llano en llamas' }, 'Ll'],
    [{ title: 'El ñandú' }, 'Ñ'],
    [{ title: "L'étranger", language: 'fr' }, 'E'],
    [{ title: 'A history of Peru', language: 'eng' }, 'H'],
    [{ title: 'Die hard', language: 'eng' }, 'D'],
    [{ title: 'Os sertões', language: 'por' }, 'S'],
    [{ title: 'The origin', nonFiling: 4 }, 'O'],
    [{ title: 'El proceso', nonFiling: 0 }, 'P'],
    [{ title: '\u0098The \u009corigin' }, 'O'],
    [{ title: '<<The>> origin' }, 'O'],
  ])('%j is %s', (request, expected) => {
    expect(answer(request).mark).toBe(expected);
  });

  test('a non-filing count that cuts a word is distrusted', () => {
    const result = answer({ title: 'El Perú', nonFiling: 4 });
    expect([result.mark, codes(result.warnings)]).toEqual(['P', ['bad-non-filing']]);
  });

  test('a foreign article in a title of unknown language is pointed out', () => {
    const result = answer({ title: 'The origin of species' });
    expect([result.mark, offered(result)]).toEqual(['T', ['O']]);
  });
});

test.each([
  [{ author: 'Чехов, Антон' }, 'not-latin'],
  [{ author: 'Сhávez, Ana' }, 'not-latin'],
  [{ title: '红楼梦' }, 'not-latin'],
  [{ author: '???', title: 'Poemas' }, 'no-letters'],
  [{ author: '12345' }, 'no-letters'],
  [{ author: 7 }, 'not-text'],
  [{ author: 'Paz', class: '...' }, 'bad-class'],
  [{ author: 'Paz', profile: 'cutter' }, 'not-a-choice'],
  [{ author: 'Paz', shelf: 'HB 159' }, 'not-a-list'],
  [{ author: 'Paz', shelf: [{ title: 'Sin signatura' }] }, 'not-text'],
  [[], 'not-an-object'],
])('%j is refused as %s', (request, code) => {
  expect(mark(request)).toEqual({ error: { code, message: expect.stringMatching(/\w{4}/) } });
});

test('a heading that opens with an initial goes by the next word, and warns', () => {
  const result = answer({ author: 'F. Magee, John' });
  expect(result.mark).toBe(answer({ author: 'Magee, John F.' }).mark);
  expect(codes(result.warnings)).toContain('ambiguous-name');
  expect(offered(result)).toContain('F11');
});

describe('the reasons name the entry as it was typed', () => {
  const textOf = (notes, wanted) => notes.find(({ code }) => code === wanted).text;

  test('of a body and a title', () => {
    const { steps } = answer({ author: 'La Comisión de la Verdad', authorType: 'body' });
    expect(textOf(steps, 'body-word')).toContain('«Comisión»');
    expect(textOf(steps, 'row')).toMatch(/^Comisión cae/);
    expect(textOf(answer({ title: 'La actuación' }).steps, 'title-initial')).toContain('«Actuación»');
  });

  test.each([
    ['skip', 'Del Águila, Ana', 'particle-skipped', '«Águila»'],
    ['keep', 'Peña, Ana de la', 'particle-kept', '«De la Peña»'],
  ])('where a library would %s the particle of %s', (particles, author, code, surname) => {
    expect(textOf(answer({ author }, styled({ particles })).steps, code)).toContain(surname);
  });

  test.each([
    ['Juan de la Cruz', 'se tomó «de la Cruz, Juan», pero podría ser «Cruz, Juan de la»'],
    ['Juan De la Cruz Quispe', 'se tomó «De la Cruz Quispe, Juan», pero podría ser «Quispe,'],
  ])('and the doubt about %s names the heading that was marked', (author, doubt) => {
    const { mark, warnings } = answer({ author }, styled({ particles: 'keep' }));
    expect(mark).toBe('D33');
    expect(textOf(warnings, 'ambiguous-name')).toContain(doubt);
  });
});
