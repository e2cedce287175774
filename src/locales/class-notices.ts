import type { ClassDoubt } from '../fill/choose-class';
import type { Language } from './language';
import { sentence, type Sentences } from './sentences';

const NOTICES: Sentences<ClassDoubt> = {
  'field-differs': {
    es: 'El campo traía la clase {used}, pero el registro ({source}) dice {other}. Se conservó la del campo: ¿viene del libro anterior?',
    en: 'The field had class {used}, but the record ({source}) says {other}. The field’s was kept: is it left from the last book?',
  },
  'lone-cutter': {
    es: 'Se tomó {used} como clase, pero el campo también puede leerse como {other}.',
    en: '{used} was taken as the class, but the field can also be read as {other}.',
  },
  'scheme-missing': {
    es: 'El ejemplar dice que el sistema es {formScheme}, pero la clase {used} es {scheme}. Revise la fuente de clasificación.',
    en: 'The item says that the scheme is {formScheme}, but class {used} is {scheme}. Check the classification source.',
  },
  'scheme-differs': {
    es: 'Se usó la clase {formScheme}, {used}, pero el registro dice que se ordena por {scheme}: {other}.',
    en: 'The {formScheme} class, {used}, was used, but the record says that it is shelved by {scheme}: {other}.',
  },
  'copies-elsewhere': {
    es: 'Otros ejemplares de este registro están en la clase {other}.',
    en: 'Other items of this record are in class {other}.',
  },
};

const SCHEMES: Record<string, Record<Language, string>> = {
  dewey: { es: 'Dewey', en: 'Dewey' },
  lc: { es: 'LC', en: 'LC' },
  udc: { es: 'CDU', en: 'UDC' },
  local: { es: 'local', en: 'local' },
};

export function classNotice(code: ClassDoubt, values: Record<string, string>, language: Language): string {
  const named = (key: string): string => SCHEMES[values[key] ?? '']?.[language] ?? '';
  return sentence(NOTICES[code][language], {
    ...values,
    scheme: named('scheme'),
    formScheme: named('formScheme'),
  });
}
