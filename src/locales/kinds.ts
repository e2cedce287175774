import type { WorkKind } from '../notation/types';
import type { Sentences } from './sentences';

export const kindTexts: Sentences<WorkKind> = {
  work: { es: 'Obra del autor', en: 'Work by the author' },
  autobiography: { es: 'Autobiografía', en: 'Autobiography' },
  biography: { es: 'Biografía', en: 'Biography' },
  genealogy: { es: 'Genealogía', en: 'Genealogy' },
  bibliography: { es: 'Bibliografía de una persona', en: 'Bibliography of a person' },
  criticism: { es: 'Crítica general', en: 'General criticism' },
  'partial-criticism': { es: 'Crítica de una obra o aspecto', en: 'Criticism of a work or aspect' },
  concordance: { es: 'Concordancia o diccionario', en: 'Concordance or dictionary' },
  anthology: { es: 'Antología', en: 'Anthology' },
  miscellany: { es: 'Miscelánea u homenaje', en: 'Miscellany or tribute' },
  translation: { es: 'Traducción', en: 'Translation' },
  'partial-collection': { es: 'Colección parcial', en: 'Partial collection' },
  'complete-works': { es: 'Obras completas', en: 'Complete works' },
};
