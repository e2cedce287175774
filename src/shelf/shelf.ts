/** The one index of a library's items, whether they come from a request, a live catalogue or a stored list. */
import type { CallNumber } from '../call-number/call-number';
import { classKeyOf, leadingNumbers } from '../call-number/class-number';
import { Tally } from '../call-number/habits';
import { hintsOf, readCallNumber } from '../call-number/read';
import { markKey } from '../call-number/symbol';
import type { Alphabet } from '../text/alphabet';
import { memoised } from '../text/collections';
import type { ShelfItem } from './book';
import { Index, newcomers } from './growing';
import type { Likeness } from './identity';
import { type Name, nameKey, Names, subjectOf } from './names';
import { type Filed, Section } from './section';
import { type Origin, originOf, type Standing } from './standing';

/** The items that one name has under one mark in one class. */
export interface Use extends Origin {
  items: Standing[];
  titles: Set<string | undefined>;
}

const read = (filed: Filed): CallNumber =>
  (filed.callNumber ??= readCallNumber(filed.item.callNumber, hintsOf(filed.item)));

export class Shelf {
  private readonly filed: Filed[];
  private readonly sections = new Map<string, Section>();
  private readonly names = new Names();
  private readonly unnamed = newcomers(() => this.filed);
  private tally?: Tally;

  private readonly byNumbers = new Index(
    () => this.filed,
    ({ item }) => {
      const numbers = leadingNumbers(item.callNumber);
      return [numbers[0], numbers.join(' ')];
    },
  );

  private readonly byItem = new Index(
    () => this.filed,
    ({ item }) => [item.itemId],
  );
  private readonly byText = new Index(
    () => this.filed,
    ({ item }) => [markKey(item.callNumber)],
  );

  private readonly byName = new Index(
    () => this.filed,
    ({ item }) => [nameKey(item), nameKey(subjectOf(item) ?? {})],
  );

  private readonly uses = memoised((name) => ({
    byKey: new Map<string, Use>(),
    list: [] as Use[],
    habits: new Tally(),
    fresh: newcomers(() => this.byName.get(name)),
  }));

  /** The library's own items, and their call numbers if the list has been read already. */
  constructor(items: readonly ShelfItem[] = [], callNumbers: readonly CallNumber[] = []) {
    this.filed = items.map((item, at) => ({ item, callNumber: callNumbers[at], isNew: false }));
  }

  /** A book that has just been marked. It takes its place, but teaches no habit. */
  add(item: ShelfItem, callNumber?: CallNumber): void {
    this.filed.push({ item, callNumber, isNew: true });
  }

  /** A shelf of its items and these, which it does not gain. */
  with(items: readonly ShelfItem[] = []): Shelf {
    return items.length === 0 ? this : new Shelf([...items, ...this.filed.map(({ item }) => item)]);
  }

  /** The library's own items, without those that have just been marked. */
  get ownItems(): ShelfItem[] {
    return this.filed.filter(({ isNew }) => !isNew).map(({ item }) => item);
  }

  get size(): number {
    return this.filed.length;
  }

  /** `classNumber` has no prefix. */
  section(classNumber: string, alphabet: Alphabet): Section {
    const key = `${alphabet} ${classKeyOf(classNumber)}`;
    const section = this.sections.get(key) ?? this.newSection(classNumber, alphabet);
    this.sections.set(key, section);
    return section.update();
  }

  private newSection(classNumber: string, alphabet: Alphabet): Section {
    const numbers = leadingNumbers(classNumber).join(' ');
    return new Section(classNumber, alphabet, () => (numbers ? this.byNumbers.get(numbers) : this.filed));
  }

  /** An item's call number, unless another item has it too. */
  soleCallNumberOf(itemId: string): CallNumber | undefined {
    const filed = this.byItem.get(itemId).at(-1);
    const alike = filed ? this.byText.get(markKey(filed.item.callNumber)) : [];
    return filed && alike.every(({ item }) => item.itemId === itemId) ? read(filed) : undefined;
  }

  namesLike(name: Name): Map<string, Likeness> {
    for (const { item } of this.unnamed()) {
      this.names.add(item);
      this.names.add(subjectOf(item));
    }
    return this.names.like(name);
  }

  /** Where a name stands in the whole library, and how its call numbers are written. */
  usesOf(name: string): { list: readonly Use[]; habits: Tally } {
    const uses = this.uses(name);
    for (const filed of uses.fresh()) {
      const standing = { item: filed.item, callNumber: read(filed) };
      if (!standing.callNumber.mark) continue;
      const origin = originOf(standing);
      const key = `${standing.callNumber.classKey}\t${origin.holderKey}`;
      const use = uses.byKey.get(key) ?? { ...origin, items: [], titles: new Set() };
      use.titles.add(filed.item.title);
      if (use.items.push(standing) === 1) uses.list.push(use);
      uses.byKey.set(key, use);
      if (!filed.isNew) uses.habits.add(standing.callNumber, filed.item.title);
    }
    return uses;
  }

  habits(): Tally {
    if (this.tally) return this.tally;
    const tally = new Tally();
    for (const filed of this.filed) if (!filed.isNew) tally.add(read(filed), filed.item.title);
    return (this.tally = tally);
  }
}
