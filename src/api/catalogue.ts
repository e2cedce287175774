/** A library's file, read for the jobs on a whole collection. */
import { answering, type Options } from './marks';
import type { Listed, Practice } from '../collection/list';
import { houseOf } from '../house/house';
import { followedHouse } from '../house/follow';
import { learn, type Learnt } from '../house/learn/learn';
import { NO_SETTINGS, type Settings } from '../house/settings';
import { memoised, remembered } from '../text/collections';
import { importSentence } from '../locales/findings';
import type { Refusal } from '../notation/types';
import type { Catalogue, ImportOptions } from '../records/catalogue/catalogue';
import { checkUsable, openCatalogue } from '../records/catalogue/read';

export type { Catalogue, ImportOptions };

/** Reads CSV, TSV, xlsx, xls, ods, an HTML table, ISO 2709, MARCXML, MarcEdit's .mrk or the .iso of ISIS. */
export function readCatalogue(bytes: Uint8Array, options: Options & ImportOptions = {}): Catalogue | Refusal {
  return answering(options, () => checkUsable(openCatalogue(bytes, options)));
}

const learntFrom = remembered((list: readonly Listed[]) =>
  remembered((settings: Settings) =>
    memoised((catalogue) =>
      learn(
        list.map(({ holding }) => holding),
        { settings, catalogue, callNumbers: list },
      ),
    ),
  ),
);

/** What a list teaches, worked out once. */
export const learntOf = (
  list: readonly Listed[],
  { settings = NO_SETTINGS, catalogue = '' }: Options,
): Learnt => learntFrom(list)(settings)(catalogue);

export function practiceOf(list: readonly Listed[], options: Options): Practice {
  const { settings = NO_SETTINGS, catalogue } = options;
  const house = houseOf(settings, catalogue);
  const follow = options.follow ?? house.style.follow ?? false;
  return {
    house: follow ? followedHouse(options.learnt ?? learntOf(list, options), settings, catalogue) : house,
    follow,
  };
}

export interface RowProblem {
  code: string;
  /** 0 for a file or sheet as a whole. */
  row: number;
  /** Of a workbook with several. */
  sheet?: string;
  text: string;
}

export function problemsOf({ problems }: Catalogue, { language = 'es' }: Options = {}): RowProblem[] {
  return problems.map((problem) => {
    const { code, row, sheet } = problem;
    return { code, row, sheet, text: importSentence(problem, language) };
  });
}
