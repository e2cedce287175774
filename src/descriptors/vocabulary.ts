/** An institution's accepted descriptors and their variants: the manual's dictionary of spellings. */
import { appendTo } from '../text/collections';
import { distance } from 'fastest-levenshtein';
import { keyOf } from './draft';
import type { DescriptorType } from './types';

export interface Term {
  descriptor: string;
  type: DescriptorType;
  variants: string[];
}

const SOUNDS: Record<string, string> = {
  h: '',
  ' ': '',
  v: 'b',
  z: 's',
  c: 's',
  x: 'j',
  g: 'j',
  qu: 'c',
  k: 'c',
  ll: 'i',
  y: 'i',
};

/** Equal for spellings that sound alike in Spanish: Valdés and Baldez. */
const soundOf = (text: string): string =>
  keyOf(text).replace(/[h vzxky]|[cg](?=[ei])|qu|ll/g, (spelling) => SOUNDS[spelling] ?? '');

const END = 6;

export class Vocabulary {
  private readonly byDescriptor = new Map<string, Term>();
  private readonly byForm = new Map<string, Set<string>>();
  /** A slip leaves one end of a descriptor whole, so only those that share an end are compared. */
  private readonly byEnd = new Map<string, { descriptor: string; sound: string; words: string[] }[]>();

  constructor(terms: Iterable<Term> = []) {
    for (const term of terms) this.add(term);
  }

  get terms(): Term[] {
    return [...this.byDescriptor.values()];
  }

  /** A descriptor that is there already gains the variants. */
  add({ descriptor, type, variants }: Term): void {
    let term = this.byDescriptor.get(`${type} ${descriptor}`);
    if (!term) {
      this.byDescriptor.set(`${type} ${descriptor}`, (term = { descriptor, type, variants: [] }));
      const entry = { descriptor, sound: soundOf(descriptor), words: keyOf(descriptor).split(' ') };
      for (const end of endsOf(type, entry.sound)) appendTo(this.byEnd, end, entry);
    }
    term.variants = [...new Set([...term.variants, ...variants])].filter(
      (variant) => variant && variant !== descriptor,
    );
    for (const form of [descriptor, ...variants]) {
      const key = `${type} ${keyOf(form)}`;
      this.byForm.set(key, (this.byForm.get(key) ?? new Set<string>()).add(descriptor));
    }
  }

  /** The accepted form. A variant that two descriptors share leads to neither. */
  find(type: DescriptorType, forms: string[]): string | undefined {
    for (const form of forms) {
      if (this.byDescriptor.has(`${type} ${form}`)) return form;
      const found = this.byForm.get(`${type} ${keyOf(form)}`);
      if (found) return found.size === 1 ? [...found][0] : undefined;
    }
    return undefined;
  }

  /** Those that sound the same, are a slip away, or only add a surname or a qualifier. */
  similarTo(type: DescriptorType, descriptor: string): string[] {
    if (this.byEnd.size === 0) return [];
    const sound = soundOf(descriptor);
    const slips = Math.min(2, Math.floor(sound.length / 8));
    let words: string[] | undefined;
    const isWithin = (few: string[], many: string[]): boolean =>
      few.length > 1 && few[0] === many[0] && few.every((word) => many.includes(word));
    const opening = descriptor.slice(0, END);
    const [sameStart = [], sameEnd = []] = endsOf(type, sound).map((end) => this.byEnd.get(end));
    const found = sameStart.concat(sameEnd).filter((other) => {
      if (other.descriptor === descriptor) return false;
      if (Math.abs(other.sound.length - sound.length) <= slips) return distance(other.sound, sound) <= slips;
      if (!other.descriptor.startsWith(opening)) return false;
      words ??= keyOf(descriptor).split(' ');
      return isWithin(words, other.words) || isWithin(other.words, words);
    });
    return [...new Set(found.map((other) => other.descriptor))].slice(0, 5);
  }
}

const endsOf = (type: DescriptorType, sound: string): string[] => [
  `${type}<${sound.slice(0, END - 1)}`,
  `${type}>${sound.slice(-END * 2)}`,
];
