import type { Holding } from './library';

const syllables = ['ba', 'ce', 'di', 'fo', 'gu', 'la', 'me', 'ni', 'so'];

/**
 * A large class: `count` books by different authors, with different marks, spread over the given initials.
 * Every mark has five digits, so none is one that the table would give.
 */
export function crowd(classNumber: string, count: number, initials = 'ABCDEFGHIJLMNOPRSTUV'): Holding[] {
  return Array.from({ length: count }, (_, index) => {
    const initial = initials[index % initials.length];
    const digits = [...index.toString(9).padStart(5, '0')].reverse().map(Number);
    const surname = `${initial}a${digits.map((digit) => syllables[digit]).join('')}`;
    return {
      author: `${surname}, Ana`,
      title: `Cuaderno ${index + 1}`,
      year: '2001',
      publisher: 'Ediciones del Sur',
      items: [`${classNumber} ${initial}${digits.map((digit) => digit + 1).join('')}`],
    };
  });
}
