import { describe, expect, test } from 'vitest';
import { headingMarker, mark } from '../../src';
import { bodyType } from '../../src/names/bodies';
import { namesNoAuthor } from '../../src/names/no-author';
import { asHeading, readName } from '../../src/names/read-name';
import { authorIdentity, compareAuthors } from '../../src/shelf/identity';
import { nameKey, Names } from '../../src/shelf/names';

test.each([
  ['Moliére : Traducción y prólogo de Carlos R. de Dampiere', 'Moliére'],
  ['Platón, introducción y notas de Ana Ruiz, Luis Paz', 'Platón'],
  ['Doepking Martini, Alejandra. Ilustraciones de Suyin Chang', 'Doepking Martini, Alejandra'],
  ['Steinbeck,Jhon ;traducciòn de Vicente de Artadi', 'Steinbeck, Jhon'],
  ['Ricardo Palma. Ediciòn de Ana Ruiz', 'Palma, Ricardo'],
  ['Texto: Rojas Lazaro, Carlos Javier', 'Rojas Lazaro, Carlos Javier'],
  ['Janet, Paúl. Apéndice y revisión de Ana Ruiz', 'Janet, Paúl'],
  ['Ana Ruiz. Universidad de Lima', 'Ruiz, Ana'],
  ['Colección Austral: Unamuno, Miguel de', 'Unamuno, Miguel de'],
  ['Prólogo: Ana Ruiz', 'Ruiz, Ana'],
  ['Versión de Benjamín Jarnés : Introducción de Juan Cacho', 'Jarnés, Benjamín'],
  ['Introducción, traducción y notas de José Luis Calvo Martínez y M. Sánchez', 'Calvo Martínez, José Luis'],
  ['Estudio preliminar y edición de : Solano, Francisco', 'Solano, Francisco'],
  ['Bajo la dirección de Kapsoli, Wilfredo', 'Kapsoli, Wilfredo'],
  ['Edición a cargo de A. Ruiz', 'Ruiz, A.'],
  ['Coordinadora Elisa Servín', 'Servín, Elisa'],
  ['Prol-Ledesma, Rosa María', 'Prol Ledesma, Rosa María'],
  ['Bajo Pérez, Elena', 'Bajo Pérez, Elena'],
  ['Juan Acevedo - Jesús Cossio - Cristina Zavala', 'Acevedo, Juan'],
  ['Ruiz, Ana – Paz, Luis', 'Ruiz, Ana'],
  ['Riva - Agüero, José', 'Riva Agüero, José'],
  ['Reboul, Anne - Marie', 'Reboul, Anne-Marie'],
  ['Popovic Karic, Pol y Fidel Chávez Pérez', 'Popovic Karic, Pol'],
  ['Ruiz, Ana e Ibáñez, Luis', 'Ruiz, Ana'],
  ['Palazuelos Enrique y Rafael Fernández', 'Palazuelos, Enrique'],
  ['M. Debesse y G.Mialaret', 'Debesse, M.'],
  ['Dr.Wayne W.Dyer', 'Dyer, Wayne W.'],
  ['Gombrich ; E. H.', 'Gombrich, E. H.'],
  ['Mario Vargas Llosa T1', 'Vargas Llosa, Mario'],
  ['Ricardo Palma tomo 2', 'Palma, Ricardo'],
  ['Palma Ricardo 3', 'Palma, Ricardo'],
  ['Felipe 2', 'Felipe 2'],
  ['Carlos 5 de España', 'Carlos 5 de España'],
  ['U.N.M.S', 'U. N. M. S'],
])('%j is by %s', (cell, heading) => {
  expect(readName(cell).readings.map(asHeading)[0]).toBe(heading);
  expect(bodyType(cell)).toBeUndefined();
});

describe('no author', () => {
  test.each([
    ...[
      'Anónimo',
      '[ANÒNIMO]',
      'Anónimo ; edición de: Colin Smith',
      'Varios',
      'Varios autores.',
      'Autores varios',
    ],
    ...['VV. AA.', 'AA.VV', 'V.V.A.A.', 'Sin autor', 's/a', 'S/A', '[s.a.]', 'Autor desconocido'],
  ])('%j means entry by title', (author) => {
    expect(mark({ author, title: 'Poema de mio Cid' }).mark).toBe('P');
    expect(nameKey({ author })).toBe('');
    expect(headingMarker()(author)).toBeUndefined();
  });

  test.each(['Varios, Ana', 'S. A. Ruiz', 'Autor, David', 'Sa', 'Anón Roig, María', 'Sin, Jaime'])(
    '%j is somebody',
    (author) => expect(namesNoAuthor(author)).toBe(false),
  );
});

test('a publisher goes by its name', () => expect(mark({ author: 'Ed. Verbo Divino' }).mark).toMatch(/^V/));

test('under the 1947 code a son files after his father', () => {
  const shelf = [{ callNumber: '843 D92A1', author: 'Dumas, Alejandro (padre)', title: 'Montecristo' }];
  const book = { class: '843', author: 'Dumas, Alejandro (hijo)', title: 'La dama de las camelias', shelf };
  expect(mark({ ...book, profile: 'malaga-1947' }).mark).toBe('D92A2');
});

describe('a cell of no stated type', () => {
  test.each([
    ...[
      'Cisco Systems',
      'Microsoft Corporation',
      'Teaching Soft Group',
      'Apple, Inc.',
      'Walt Disney Company',
    ],
    ...[
      'Ministerio de Educación',
      'Perú. Defensoría del Pueblo',
      'Universidad Ricardo Palma',
      'Cámara de Diputados',
    ],
    ...[
      'III Congreso Peruano',
      'Primer Congreso, Lima',
      'II Seminario de Archivos',
      'Insituto Nacional de Cultura',
    ],
    ...[
      'Coordinadora de Entidades Extranjeras',
      'Dirección de Promoción Minera',
      'El Verbo Editores',
      'Perú: Asamblea Constituyente',
    ],
  ])('%j is a body', (author) => {
    const expected = mark({ author, authorType: 'body' }).mark;
    expect(bodyType(author)).toBeDefined();
    expect([mark({ author }).mark, headingMarker()(author)]).toEqual([expected, expected]);
  });

  test.each([
    ...['Vega Seminario, Francisco', 'Seminario Suárez, Mariella', 'Bruno Seminario', 'Ana Mesa de Gisbert'],
    ...[
      'Press, William H.',
      'Frank Press',
      'Hospital, Carolina',
      'Ana Ruiz. Universidad de Lima',
      'Dirección : J. Barnat',
    ],
  ])('%j is a person', (author) => expect(bodyType(author)).toBeUndefined());
});

test.each([
  ['Molière', 'Molière : Traducción de Ana Ruiz', 'yes'],
  ['Ruiz, Ana', 'Ana Ruiz - Luis Paz', 'yes'],
  ['Ruiz, Ana', 'Texto: Ruiz, Ana y Paz, Luis', 'yes'],
  ['Banco Mundial', 'Banco Mundial ; traducción de Ana Ruiz', 'yes'],
  ['Dumas, Alejandro (hijo)', 'Alejandro Dumas, Jr.', 'yes'],
  ['Ruiz, Ana', 'Ruiz, Ana; Paz, Luis, Jr.', 'yes'],
  ['Dumas, Alejandro (hijo)', 'Dumas, Alejandro (padre)', 'no'],
  ['Dumas, Alejandro (hijo)', 'Dumas, Alejandro', 'perhaps'],
  ['Ceballos Sierra, Javier', 'Ceballos Sierra, Francisco Javier', 'perhaps'],
  ['Fco. Javier Ceballos', 'Ceballos Sierra, Francisco Javier', 'perhaps'],
  ['Cisco Systems, Inc.', 'Cisco Systems', 'perhaps'],
  ['Microsoft', 'Microsoft Corporation', 'perhaps'],
  ['Universidad Nacional de Ingeniería', 'Universidad Nacional de Ingenería', 'perhaps'],
  ['Silberschatz, Abraham', 'Abraham Silverschatz', 'perhaps'],
  ['Elmasri, Ramez', 'Elmarsi, Ramez', 'perhaps'],
  ['Cevallos Ruiz, Ana', 'Zevallos Ruiz, Ana', 'perhaps'],
  ['Joyanes Aguilar, Luis', 'Joyanes Agiular, Luis', 'perhaps'],
  ['Fernández Ruiz, Ana', 'Hernández Ruiz, Ana', 'no'],
  ['Ruiz Soto, Roberto', 'Ruiz Soto, Roberta', 'no'],
  ['Ruiz, José Luis', 'Ruiz, Luis Alberto', 'no'],
  ['Palma, Ricardo', 'Universidad Ricardo Palma', 'no'],
  ['Biblioteca Nacional (Perú)', 'Biblioteca Nacional (Chile)', 'no'],
])('%j and %j are one author: %s', (one, other, likeness) => {
  for (const [author, shelved] of [
    [one, other],
    [other, one],
  ]) {
    expect(compareAuthors(authorIdentity({ author }), authorIdentity({ author: shelved }))).toBe(likeness);
    const names = new Names();
    names.add({ author: shelved });
    expect(names.like({ author }).get(shelved) ?? 'no').toBe(likeness);
  }
});
