import type { Options } from '../../../api/marks';
import { LIST_FORMAT, type ListInfo, replaceList } from '../../../extension/list-store';
import type { House } from '../../../notation/house';
import type { Catalogue } from '../../../records/catalogue/catalogue';
import { houseOf } from '../../../house/house';
import { NO_SETTINGS } from '../../../house/settings';
import { buildIndex } from '../../../collection/list-index';
import { type Listed, listOf, type Progress } from '../../../collection/list';

export interface ItemRow {
  index: number;
  row: number;
  callNumber: string;
  author?: string;
  title?: string;
}

export function rowOf({ index, holding: { row, callNumber, author, title } }: Listed): ItemRow {
  return { index, row, callNumber, author, title };
}

/** What the worker's jobs share. The list stays here, and the page asks for a screenful at a time. */
export class Session {
  options: Options = {};
  open?: { info: ListInfo; catalogue: Catalogue; list: Listed[] };

  constructor(readonly progress: Progress) {}

  get list(): Listed[] {
    return this.open?.list ?? [];
  }

  get house(): House {
    return houseOf(this.options.settings ?? NO_SETTINGS);
  }

  async store(name: string, date: string, bytes: Uint8Array, catalogue: Catalogue): Promise<void> {
    const list = listOf(catalogue.holdings);
    const index = buildIndex(catalogue.holdings, list, this.progress);
    const info = {
      format: LIST_FORMAT,
      name,
      date,
      items: list.length,
      buckets: index.buckets.length,
      options: catalogue.options,
    };
    await replaceList({ info, bytes, index });
    this.open = { info, catalogue, list };
  }
}
