import { useEffect, useState } from 'preact/hooks';
import type { Stored } from '../extension/stored';

export type StoredState<Value> = [Value, (value: Value) => void];

/** State that is saved as it changes, and follows changes made in other windows. */
export function useStored<Value>(
  store: Stored<Value>,
  initial: Value,
  onFailure: (error: Error) => void,
): StoredState<Value> {
  const [value, setValue] = useState(initial);
  useEffect(() => store.watch(setValue), [store]);

  function save(next: Value): void {
    setValue(next);
    store.write(next).catch(onFailure);
  }
  return [value, save];
}
