import type { Language } from './language';

/** For each code, a sentence in each language in which `{name}` stands for a value. */
export type Sentences<Code extends string> = Record<Code, Record<Language, string>>;

const LONGEST_VALUE = 90;

export function sentence(template: string, values: Record<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (_placeholder, name: string) => {
    const value = values[name] ?? '';
    return value.length > LONGEST_VALUE ? `${value.slice(0, LONGEST_VALUE)}…` : value;
  });
}
