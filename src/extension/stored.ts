import { browser } from 'wxt/browser';

interface Format<Value> {
  key: string;
  version: number;
  /** Makes a usable value of whatever was found, which is undefined when nothing was. */
  parse: (found: unknown) => Value;
}

export interface Stored<Value> {
  format: Format<Value>;
  read: () => Promise<Value>;
  write: (value: Value) => Promise<void>;
  /** Returns a function that stops watching. */
  watch: (listener: (value: Value) => void) => () => void;
}

/** A value in storage.local, as `{ version, value }`. Anything else there reads as absent. */
export function stored<Value>(format: Format<Value>): Stored<Value> {
  const { key, version, parse } = format;
  function unwrap(found: unknown): Value {
    const envelope = found as { version?: unknown; value?: unknown } | null | undefined;
    return parse(envelope?.version === version ? envelope.value : undefined);
  }

  return {
    format,
    read: () =>
      browser.storage.local.get(key).then(
        (items) => unwrap(items[key]),
        () => parse(undefined),
      ),
    write: (value) => browser.storage.local.set({ [key]: { version, value } }),
    watch: (listener) => {
      const onChanged = (changes: Record<string, { newValue?: unknown }>): void => {
        if (changes[key]) listener(unwrap(changes[key].newValue));
      };
      browser.storage.local.onChanged.addListener(onChanged);
      return () => browser.storage.local.onChanged.removeListener(onChanged);
    },
  };
}
