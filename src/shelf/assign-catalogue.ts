import { builtInSchedule } from '../decimal/built-in';
import type { AssignOptions } from './assign';
import { assignWith, type Catalogue } from './library';

/** `assignWith` for the library and the command line, which carry the schedule. */
export function assign(
  catalogue: Catalogue,
  options: Omit<AssignOptions, 'schedule'> = {},
): ReturnType<typeof assignWith> {
  return assignWith(catalogue, { ...options, schedule: builtInSchedule() });
}
