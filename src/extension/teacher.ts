/** Whose books a look-up follows: an imported list's, or else those of the catalogue that was last used. */
import type { Learnt } from '../house/learn/learn';
import { followsLibrary, type Settings } from '../house/settings';
import { lastCatalogue, learntOf } from './learnt-store';
import { lessonOfList } from './lessons';

export interface Teacher {
  learnt: Learnt;
  /** Its origin; absent for the list. */
  catalogue?: string;
}

export async function findTeacher(settings: Settings): Promise<Teacher | undefined> {
  if (!followsLibrary(settings.style)) return undefined;
  // A list that cannot be read is reported when a look-up is checked against it.
  const list = await lessonOfList(settings).catch(() => undefined);
  if (list) return { learnt: list.learnt };
  const catalogue = await lastCatalogue.read();
  if (!catalogue || !followsLibrary(settings.catalogues[catalogue])) return undefined;
  const found = await learntOf(catalogue, settings);
  return found && { learnt: found.learnt, catalogue };
}
