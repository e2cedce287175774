import type { Holding } from './library';

const syllables = ['ba', 'ce', 'di', 'fo', 'gu', 'la', 'me', 'ni', 'so'];

/**
 * A large class: `count` books by different authors, whose marks take the given beginnings in turn.
 * Every mark has five digits more, so none is one that the table would give.
 */
export function crowd(classNumber: string, count: number, starts = [...'ABCDEFGHIJLMNOPRSTUV']): Holding[] {
  return Array.from({ length: count }, (_, index) => {
    const start = starts[index % starts.length] ?? '';
    const digits = [...index.toString(9).padStart(5, '0')].reverse().map(Number);
    const surname = `${start[0]}a${digits.map((digit) => syllables[digit]).join('')}`;
    return {
      author: `${surname}, Ana`,
      title: `Cuaderno ${index + 1}`,
      year: '2001',
      publisher: 'Ediciones del Sur',
      items: [`${classNumber} ${start}${digits.map((digit) => digit + 1).join('')}`],
    };
  });
}
