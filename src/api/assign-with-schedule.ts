import { builtInSchedule } from './built-in-schedule';
import { styleOf } from '../house/house';
import { NO_SETTINGS } from '../house/settings';
import { type Assigned, type AssignOptions, assignWith } from './assign';
import type { Catalogue } from './catalogue';

/** `assignWith` for the library and the command line, which carry the schedule. */
export function assign(catalogue: Catalogue, options: Omit<AssignOptions, 'schedule'> = {}): Assigned {
  const { classScheme } = styleOf(options.settings ?? NO_SETTINGS, options.catalogue);
  return assignWith(catalogue, {
    ...options,
    schedule: classScheme === 'decimal-1926' ? builtInSchedule() : undefined,
  });
}
