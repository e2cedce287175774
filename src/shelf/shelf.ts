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

function tallyOf(all: readonly Filed[]): Tally {
  const tally = new Tally();
  for (const filed of all) if (!filed.isNew) tally.add(read(filed), filed.item.title);
  return tally;
}

/** A library's items, with their call numbers where those have been read already. */
export interface Books {
  items: readonly ShelfItem[];
  callNumbers?: readonly CallNumber[];
}

export class Shelf {
  /** Without those that have just been marked. */
  readonly own: Books;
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
    fresh: newcomers(() => this.byName.get(name)),
  }));

  /** How a name's call numbers are written, in the whole library. */
  readonly habitsOf = memoised((name) => tallyOf(this.byName.get(name)));

  /** The library's own items, and their call numbers if the list has been read already. */
  constructor(items: readonly ShelfItem[] = [], callNumbers?: readonly CallNumber[]) {
    this.own = { items, callNumbers };
    this.filed = items.map((item, at) => ({ item, callNumber: callNumbers?.[at], isNew: false }));
  }

  /** A book that has just been marked. It takes its place, but teaches no habit. */
  add(item: ShelfItem, callNumber?: CallNumber): void {
    this.filed.push({ item, callNumber, isNew: true });
  }

  /** A shelf of its items and these, which it does not gain. */
  with(items: readonly ShelfItem[] = []): Shelf {
    return items.length === 0 ? this : new Shelf([...items, ...this.filed.map(({ item }) => item)]);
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
    const classKey = classKeyOf(classNumber);
    const hasNoOtherClass =
      this.size > 0 && this.filed.every(({ callNumber }) => callNumber?.classKey === classKey);
    const numbers = hasNoOtherClass ? '' : leadingNumbers(classNumber).join(' ');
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

  /** Where a name stands in the whole library. */
  usesOf(name: string): readonly Use[] {
    const uses = this.uses(name);
    for (const filed of uses.fresh()) {
      const standing = { item: filed.item, callNumber: read(filed) };
      if (!standing.callNumber.mark) continue;
      const origin = originOf(standing);
      const key = `${standing.callNumber.classKey}\t${origin.holderKey}`;
      const use = uses.byKey.get(key) ?? { items: [], titles: new Set(), ...origin };
      use.titles.add(filed.item.title);
      if (use.items.push(standing) === 1) uses.list.push(use);
      uses.byKey.set(key, use);
    }
    return uses.list;
  }

  habits(): Tally {
    return (this.tally ??= tallyOf(this.filed));
  }
}
