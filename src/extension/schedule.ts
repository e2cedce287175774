import { readSchedule, type Schedule } from '../decimal/schedule';

let loading: Promise<Schedule> | undefined;

/** From the extension's own files, on first use. */
export function loadSchedule(): Promise<Schedule> {
  const read = async (name: string): Promise<string> => (await fetch(`/decimal/${name}.tsv`)).text();
  loading ??= Promise.all([read('schedule'), read('synonyms')]).then((texts) => readSchedule(...texts));
  loading.catch(() => (loading = undefined));
  return loading;
}
