import { describe, expect, test } from 'vitest';
import { answer, codes, offered } from './support';

const julio = { author: 'Rodríguez, Julio', title: 'Compendio de teoría económica' };
const carlos = { author: 'Rodríguez Maraví, Carlos', title: 'Introducción a la economía' };
const at = (callNumber, book) => ({ callNumber, ...book });
const inClass = (book, ...shelf) => answer({ class: 'HB 159', ...book, shelf });

describe('S1, the class', () => {
  test.each([
    'HB159R74',
    'hb 159 r74',
    ' HB\u00a0159  .R74 ',
    'REF/HB159/R74/1990',
    'Foll HB-159-R74 v.2 c.3',
    'HB 159 R 74',
    'HB159.R74E ej. 2',
    'HB159.R74 T.2',
  ])('%s holds R74 in HB 159', (callNumber) => {
    expect(inClass(carlos, at(callNumber, julio)).mark).toBe('R747');
  });

  test.each(['B 159 R74', 'HB 15 R74', 'HB 1159 R74', 'HB 159.P3 R74', 'HB159.R74.A11', 'HB 159', ''])(
    '%s does not',
    (callNumber) => {
      expect(inClass(carlos, at(callNumber, { author: 'Arce, Ana', title: 'Otro' })).mark).toBe('R74');
    },
  );

  test.each([
    ['869.56', '869.5/6 R74', 'R747'],
    ['869.56', 'REF 869.56/R74', 'R747'],
    ['REF 869.56', '869.56 R74', 'R747'],
    ['869.56', '869.5609 R74', 'R74'],
    ['869', '869.56 R74', 'R74'],
    ['69.56', '869.56 R74', 'R74'],
    ['HD 1531.P3', 'HD1531 .P3 .R74', 'R747'],
    ['HD 1531.P3', 'HD 1531.P35 R74', 'R74'],
    ['61(09)', '61 (09) R74', 'R747'],
    ['61', '61(09) R74', 'R74'],
  ])('in %s, %s gives %s', (classNumber, callNumber, expected) => {
    expect(answer({ ...carlos, class: classNumber, shelf: [at(callNumber, julio)] }).mark).toBe(expected);
  });

  test('the prefix and class are kept as written', () => {
    expect(answer({ ...julio, class: 'REF HB159', volume: 2, copy: 3 }).lines).toEqual([
      'REF',
      'HB159',
      'R74',
      'v. 2',
      'ej. 3',
    ]);
  });
});

describe('P5', () => {
  test('says whose mark it was', () => {
    expect(inClass(carlos, at('HB 159 R74', julio)).summary.text).toBe(
      'R74 es de Rodríguez, Julio; se usa R747.',
    );
  });

  test('a short surname goes on to the first letter of the forename', () => {
    expect(inClass({ author: 'Li, Wei' }, at('HB 159 L574', { author: 'Li, Ana' })).mark).toBe('L5749');
  });

  test('Ch counts as one letter', () => {
    expect(inClass({ author: 'Chambi, Luis' }, at('HB 159 Ch18', { author: 'Chamorro, Ana' })).mark).toBe(
      'Ch181',
    );
  });

  test('when the letters run out, any free digit', () => {
    const shelf = ['P33', 'P331', 'P335'].map((mark, index) =>
      at(`HB 159 ${mark}`, { author: `Pazos${'x'.repeat(index)}, Luis` }),
    );
    expect(inClass({ author: 'Paz, Ana' }, ...shelf).mark).toBe('P332');
  });

  test('dates tell namesakes apart, and a missing date does not', () => {
    const father = at('HB 159 D92', { author: 'Dumas, Alejandro, 1802-1870', title: 'Memorias' });
    expect(inClass({ author: 'Dumas, Alejandro, 1824-1895', title: 'Teatro' }, father).mark).toBe('D921');
    expect(inClass({ author: 'Dumas, Alejandro', title: 'Teatro' }, father).mark).toBe('D92T');
  });
});

describe('S3, the same book', () => {
  test('however it was typed', () => {
    const typed = { author: 'JULIO RODRIGUEZ', title: 'Compendio de teoria economica /' };
    expect(inClass(julio, at('HB 159 R744', typed)).mark).toBe('R744');
  });

  test('a copy takes its own edition', () => {
    const shelf = [at('HB 159 R74', { ...julio, year: 1990 }), at('HB 159 R74 1998', julio)];
    expect(inClass({ ...julio, year: 'c1998' }, ...shelf).callNumber).toBe('HB 159 R74 1998');
  });

  test('C, C++ and C# are three books', () => {
    const shelf = [at('HB 159 R74', { ...julio, title: 'Curso de C' })];
    expect(inClass({ ...julio, title: 'Curso de C++' }, ...shelf).mark).toBe('R74C');
  });

  test('a title that only lacks its subtitle is another book, but is pointed out', () => {
    const result = inClass({ ...julio, title: `${julio.title} : ejercicios` }, at('HB 159 R74', julio));
    expect([result.mark, codes(result.warnings), offered(result)]).toEqual([
      'R74C',
      ['perhaps-copy'],
      ['R74'],
    ]);
  });

  test('an edited item keeps its mark although the author has later works', () => {
    const shelf = [
      at('HB 159 R74', { ...julio, itemId: '1' }),
      at('HB 159 R74P', { ...julio, title: 'Precios', itemId: '2' }),
    ];
    expect(inClass({ ...julio, itemId: '1' }, ...shelf).mark).toBe('R74');
  });

  test('an edited item loses an LC cutter, or a mark that another book has', () => {
    const cutter = inClass({ ...julio, itemId: '1' }, at('HB 159 .R63', { ...julio, itemId: '1' }));
    expect([cutter.mark, offered(cutter)]).toEqual(['R74', ['R63']]);
    expect(
      inClass(
        { ...carlos, itemId: '1' },
        at('HB 159 R74', { ...carlos, itemId: '1' }),
        at('HB 159 R74', julio),
      ).mark,
    ).toBe('R747');
  });

  test('a clash that the first copy already has is reported', () => {
    expect(codes(inClass(carlos, at('HB 159 R74', carlos), at('HB 159 R74', julio)).warnings)).toEqual([
      'already-shared',
    ]);
  });

  test('with no title, a mark in use is not called free', () => {
    const result = inClass({ author: julio.author }, at('HB 159 R74', julio));
    expect([result.shelfChecked, codes(result.warnings)]).toEqual([false, ['title-needed']]);
  });
});

describe('S4, precedent', () => {
  test('the table’s mark is offered, free', () => {
    const result = inClass(
      { ...carlos, title: 'Precios' },
      at('HB 159 R76', carlos),
      at('HB 159 R74', julio),
    );
    expect([result.mark, offered(result)]).toEqual(['R76P', ['R747']]);
  });

  test('a mark in another class is only offered', () => {
    const result = inClass(carlos, at('QA76.9.D3.R76A', { ...carlos, title: 'Archivos' }));
    expect([result.mark, offered(result)]).toEqual(['R74', ['R76']]);
  });

  test('a book shelved under its subject sets no precedent', () => {
    expect(inClass(julio, at('HB 159 B71R', { ...julio, title: 'El libertador' })).mark).toBe('R74');
  });

  test('a name with only an initial may be the same author', () => {
    const result = inClass({ author: 'Rodríguez, J.', title: 'Precios' }, at('HB 159 R74', julio));
    expect([result.mark, offered(result)]).toEqual(['R747', ['R74P']]);
  });

  test('the record’s own mark is offered, but not if another book has it', () => {
    expect(offered(inClass({ ...carlos, recordMark: 'R76' }))).toEqual(['R76']);
    expect(offered(inClass({ ...carlos, recordMark: 'R76' }, at('HB 159 R76', julio)))).toEqual(['R767']);
  });
});

describe('P9', () => {
  const first = at('HB 159 R74', { ...julio, year: 1998, publisher: 'Horizonte' });

  test('the same publisher, worded otherwise, is the same edition', () => {
    expect(inClass({ ...julio, year: 1998, publisher: 'Editorial Horizonte,' }, first).callNumber).toBe(
      'HB 159 R74',
    );
  });

  test('two publishers of one year and initial still differ', () => {
    const second = at('HB 159 R74 1998f', { ...julio, year: 1998, publisher: 'Fondo' });
    expect(inClass({ ...julio, year: 1998, publisher: 'Fénix' }, first, second).callNumber).toBe(
      'HB 159 R74 1998f3',
    );
  });

  test('another edition with no year', () => {
    expect(inClass({ ...julio, publisher: 'Fondo' }, first).callNumber).toBe('HB 159 R74 s.f.');
  });
});

test('S5: a partial shelf is used, but the mark is unchecked', () => {
  expect(inClass({ ...carlos, shelfPartial: true }, at('HB 159 R74', julio))).toMatchObject({
    mark: 'R747',
    shelfChecked: false,
  });
});

test('S6: neighbours file as decimals', () => {
  const shelf = ['R8', 'R75', 'R74E', 'R74', 'R7', 'R742'].map((mark) =>
    at(`HB 159 ${mark}`, { author: `Otro${mark}, Luis` }),
  );
  const { before, after } = inClass(carlos, ...shelf).neighbours;
  expect([before, after].map((side) => side.map((item) => item.callNumber.slice(7)))).toEqual([
    ['R74', 'R74E', 'R742'],
    ['R75', 'R8'],
  ]);
});
