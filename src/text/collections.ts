/** Adds an item to the list under a key, starting the list if there is none. */
export function appendTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

/** For a function that outlives any one list: enough for most libraries' names. */
export const MOST_REMEMBERED = 20_000;

/** Remembers a function's answers. When it holds `most` of them, it forgets them all. */
export function memoised<Result>(work: (key: string) => Result, most = Infinity): (key: string) => Result {
  const known = new Map<string, Result>();
  return (key) => {
    let result = known.get(key);
    if (result !== undefined || known.has(key)) return result as Result;
    if (known.size >= most) known.clear();
    known.set(key, (result = work(key)));
    return result;
  };
}

/** Remembers the answers of a function of an object, for as long as the object lasts. */
export function remembered<Key extends object, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const known = new WeakMap<Key, Result>();
  return (key) => {
    let result = known.get(key);
    if (result === undefined && !known.has(key)) known.set(key, (result = work(key)));
    return result as Result;
  };
}

/** FNV-1a. It is part of the stored list's format. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

export function groupBy<Item, Key = string>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) appendTo(groups, keyOf(item), item);
  return groups;
}
