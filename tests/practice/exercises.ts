import type { Holding, Library } from './library';

export interface Exercise {
  name: string;
  task: string;
  book: Holding;
  /** The class that the learner is told to type, when the record has none. */
  typedClass?: string;
  answer: string;
  reason: string;
}

const shelved: Holding[] = [
  { author: 'Arana, Teresa', title: 'Glaciares y lagunas', year: '2009', items: ['551.48 A65'] },
  { author: 'Ríos, Hernán', title: 'Cuencas de la costa', year: '2012', items: ['551.48 R63'] },
  { author: 'Benavides, Olga', title: 'Precios y mercados', year: '2004', items: ['330.1 B38'] },
  { author: 'Rivas, Tomás', title: 'La moneda y el crédito', nonFiling: 3, items: ['330.1 R68'] },
  { author: 'Rodríguez, Julio', title: 'Principios de economía', year: '1998', items: ['330.1 R74'] },
  { author: 'Rojas, Elena', title: 'Trabajo y salario', year: '2015', items: ['330.1 R77'] },
  { author: 'González, Irene', title: 'Agua mansa', year: '2011', items: ['869.56 G71'] },
  { title: 'Cantos de la cosecha', year: '1987', items: ['398.2 C'] },
  {
    author: 'Torres, Amalia',
    title: 'Suelos de altura',
    year: '2005',
    publisher: 'Surco',
    items: ['631.4 T73'],
  },
  { author: 'Lozano, Mario', title: 'Teoría del valor', scheme: 'lcc', items: ['HB171 L91'] },
];

export const exercises: Exercise[] = [
  {
    name: 'Una notación libre',
    task: 'Nadie usa todavía la notación de esta autora. Pulse «Málaga», junto a la signatura.',
    book: {
      author: 'Mendoza Arce, Lucía',
      title: 'Los ríos del desierto',
      nonFiling: 4,
      year: '2021',
      dewey: '551.48',
    },
    answer: '551.48 M42',
    reason: 'Mendoza cae en la fila Men de la tabla, que es 42.',
  },
  {
    name: 'Otro Rodríguez',
    task: 'Julio Rodríguez ya tiene R74 en esta clase. Pulse «Málaga» y luego «¿Por qué?».',
    book: { author: 'Rodríguez, Marta', title: 'Economía para la vida diaria', year: '2022', dewey: '330.1' },
    answer: '330.1 R747',
    reason: 'Se añade la cifra de la cuarta letra del apellido: la r es 7.',
  },
  {
    name: 'Un segundo ejemplar',
    task: 'La biblioteca ya tiene un ejemplar de este libro, y llega otro.',
    book: {
      author: 'Valdés, Rosa',
      title: 'Cantos de ida',
      year: '1998',
      dewey: '869.56',
      items: ['869.56 V18'],
    },
    answer: '869.56 V18',
    reason: 'Los ejemplares de un mismo libro comparten la notación.',
  },
  {
    name: 'Otra obra de la misma autora',
    task: 'Irene González ya está en el estante con «Agua mansa».',
    book: { author: 'González, Irene', title: 'Estampas del valle', year: '2019', dewey: '869.56' },
    answer: '869.56 G71E',
    reason: 'La autora conserva G71, y se añade la inicial del título.',
  },
  {
    name: 'Una nueva edición',
    task: 'La edición de 2005 ya está en el estante; esta es de 2020.',
    book: {
      author: 'Torres, Amalia',
      title: 'Suelos de altura',
      year: '2020',
      publisher: 'Surco',
      dewey: '631.4',
    },
    answer: '631.4 T73 2020',
    reason: 'La segunda edición añade su año.',
  },
  {
    name: 'Entrada por título',
    task: 'El libro no tiene autor, y otro título de la clase empieza por C.',
    book: { title: 'Los cuentos del río grande', nonFiling: 4, year: '2016', dewey: '398.2' },
    answer: '398.2 C8',
    reason: 'El artículo no cuenta. Como C está ocupada, se añade la cifra de la segunda letra: la u es 8.',
  },
  {
    name: 'Una entidad',
    task: 'El autor es una institución.',
    book: {
      author: 'Instituto Andino del Agua',
      authorType: 'body',
      title: 'Atlas de lagunas',
      year: '2018',
      dewey: '551.48',
    },
    answer: '551.48 I59',
    reason: 'Una entidad va por su primera palabra: Ins es 59.',
  },
  {
    name: 'La Ch es una letra',
    task: 'Los Chávez ocupan varias filas de la tabla, según el nombre de pila.',
    book: { author: 'Chávez, Luis', title: 'Caminos del norte', year: '2014', dewey: '985' },
    answer: '985 Ch29',
    reason: 'Luis va después de la fila «Chávez, L» y toma la siguiente, que es 29.',
  },
  {
    name: 'Un registro copiado, con signatura LC',
    task: 'El campo ya trae el número de autor de la Library of Congress. Cámbielo, y pruebe «Deshacer».',
    book: {
      author: 'Paredes, Inés',
      title: 'Oferta y demanda',
      year: '2017',
      lc: ['HB171', '.P37'],
      scheme: 'lcc',
    },
    answer: 'HB171 P26',
    reason: 'La clase se conserva, y .P37 deja su lugar a la notación de la tabla: Par es 26.',
  },
  {
    name: 'Sin clasificación',
    task: 'El registro no trae clasificación. Pulse «Málaga» y, cuando se la pida, escriba 641.5.',
    book: { author: 'Zúñiga, Pilar', title: 'Cocina de la sierra', year: '2023' },
    typedClass: '641.5',
    answer: '641.5 Z94',
    reason: 'Usted da la clase; Zuñ es 94.',
  },
];

/** Stocks the library for the exercises, and returns them by record number. */
export function stockExercises(library: Library): Map<number, Exercise> {
  const stocked = new Map(exercises.map((exercise) => [library.add(exercise.book), exercise]));
  for (const holding of shelved) library.add(holding);
  return stocked;
}
