import type { Sentences } from '../sentences';

export const entrySentences = {
  heading: { es: 'El asiento principal va por «{surname}».', en: 'The main entry is under “{surname}”.' },
  'read-as-surname': {
    es: 'Sin coma, «{heading}» se lee como apellido.',
    en: 'With no comma, “{heading}” is read as a surname.',
  },
  'read-as-heading': { es: 'El nombre se lee como «{heading}».', en: 'The name is read as “{heading}”.' },
  'ambiguous-name': {
    es: 'El nombre es ambiguo: se leyó «{heading}», pero podría ser «{other}». Escríbalo con coma para decidir.',
    en: 'The name is ambiguous: it was read as “{heading}” but could be “{other}”. Write it with a comma to decide.',
  },
  'other-reading': { es: 'Si el apellido es «{surname}»', en: 'If the surname is “{surname}”' },
  'body-word': {
    es: 'Una entidad o un congreso va por su primera palabra: «{word}».',
    en: 'A body or meeting goes by its first word: “{word}”.',
  },
  'opening-skipped': {
    es: 'Se omite «{skipped}», que es artículo u ordinal.',
    en: '“{skipped}” is an article or ordinal, and is skipped.',
  },
  'with-opening': { es: 'Si «{skipped}» es parte del nombre', en: 'If “{skipped}” is part of the name' },
  'non-filing': {
    es: 'El registro indica que el título se ordena desde «{rest}».',
    en: 'The record says that the title files from “{rest}”.',
  },
  'bad-non-filing': {
    es: 'El registro pide omitir {count} caracteres del título, lo que corta una palabra. No se tuvo en cuenta: revise el indicador.',
    en: 'The record asks to skip {count} characters of the title, which cuts a word. That was ignored: check the indicator.',
  },
  'article-skipped': {
    es: 'Se omite el artículo «{article}» del título.',
    en: 'The title’s article “{article}” is skipped.',
  },
  'no-article': {
    es: 'Aquí «{article}» no es artículo y no se omite.',
    en: 'Here “{article}” is no article and is not skipped.',
  },
  'foreign-article': {
    es: 'El título se leyó en español, pero «{article}» parece un artículo de otro idioma.',
    en: 'The title was read as Spanish, but “{article}” looks like an article of another language.',
  },
  'with-article': {
    es: 'Si «{article}» es parte de un nombre de lugar',
    en: 'If “{article}” is part of a place name',
  },
  'without-article': { es: 'Si «{article}» es artículo', en: 'If “{article}” is an article' },
  'figure-spelled': {
    es: 'La cifra {figure} se ordena como se lee: «{words}».',
    en: 'The figure {figure} files as it is read in Spanish: “{words}”.',
  },
  'jurisdiction-skipped': {
    es: 'La biblioteca omite la jurisdicción «{place}».',
    en: 'The library skips the jurisdiction “{place}”.',
  },
} satisfies Sentences<string>;
