// The real files that the project is measured on. They have no licence, so they are not in the repository.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.env.MALAGA_SAMPLES ?? '../shared/samples';

export const sample = (name: string): Buffer | undefined =>
  existsSync(join(folder, name)) ? readFileSync(join(folder, name)) : undefined;
