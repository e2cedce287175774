import { LEARNT_TABLE, OBSERVED_TABLE } from '../../notation/table/names';
import type { Language } from '../language';

const IN_ENGLISH: Record<string, string> = {
  [OBSERVED_TABLE.name]: 'rebuilt from real catalogues',
  [LEARNT_TABLE.name]: 'of your library',
};

/** A printed or loaded table has one name in every language. */
export function tableName(name: string, language: Language): string {
  return language === 'en' && Object.hasOwn(IN_ENGLISH, name) ? (IN_ENGLISH[name] as string) : name;
}
