import type { Sentences } from '../sentences';

export const pucpSentences = {
  'key-digit': {
    es: 'El nombre se aparta de «{entry}» en la «{letter}», que en la clave numérica es {digit}: {mark}.',
    en: 'The name parts from “{entry}” at “{letter}”, which is {digit} in the numeric key: {mark}.',
  },
  'title-initial': {
    es: 'La entrada por título lleva solo la inicial de «{word}»: {mark}.',
    en: 'An entry by title takes only the initial of “{word}”: {mark}.',
  },
  'held-by-other': {
    es: '{taken} es de {holder}; se usa {mark}.',
    en: '{taken} belongs to {holder}; {mark} is used.',
  },
  'held-by-other:longer': {
    es: '{holder} ya usa {taken} en {held}; se usa {mark}.',
    en: '{holder} already uses {taken} in {held}; {mark} is used.',
  },
  'another-work': {
    es: 'El autor ya tiene otra obra en {authorMark}; con la inicial del título se usa {mark}.',
    en: 'The author already has another work at {authorMark}; with the title’s initial, {mark} is used.',
  },
  'mark-taken': { es: '{taken} ya es de otra obra.', en: '{taken} already belongs to another work.' },
  'digit-of-letter': {
    es: 'La primera letra que da una cifra libre es «{letter}», {digit} en la clave numérica: {mark}.',
    en: 'The first letter that gives a free digit is “{letter}”, {digit} in the numeric key: {mark}.',
  },
  'digit-free': {
    es: 'Ninguna letra da una cifra libre; se añade {digit}: {mark}.',
    en: 'No letter gives a free digit; {digit} is added: {mark}.',
  },
  'another-edition': {
    es: 'Es otra edición de {mark}; se añade {edition}.',
    en: 'This is another edition of {mark}; {edition} is added.',
  },
  'same-year-edition': {
    es: '{mark} ya tiene una edición de ese año; con la inicial de la editorial se añade {edition}.',
    en: '{mark} already has an edition of that year; with the publisher’s initial, {edition} is added.',
  },
  'no-year': {
    es: 'Es otra edición y no consta su año; se puso «s.f.» (sin fecha).',
    en: 'This is another edition and its year is not given; “s.f.” (no date) was written.',
  },
} satisfies Sentences<string>;
