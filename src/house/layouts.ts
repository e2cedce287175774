import type { Style } from '../notation/style';

const SPACES = {
  prefixSeparator: ' ',
  markSeparator: ' ',
  yearSeparator: ' ',
  copySeparator: ' ',
  volumeWording: 'v. ',
  copyWording: 'ej. ',
  year: 'needed',
} as const;

/** The layouts seen in Peruvian catalogues, each named by an example of itself. */
export const LAYOUTS: { example: string; style: Partial<Style> }[] = [
  { example: 'HB 159 R74 ej. 2', style: SPACES },
  {
    example: 'HB159.R74 V.1 ej. 2',
    style: { ...SPACES, markSeparator: '.', volumeWording: 'V.', year: 'never' },
  },
  {
    example: 'REF/330/R74/1998',
    style: {
      ...SPACES,
      prefixSeparator: '/',
      markSeparator: '/',
      yearSeparator: '/',
      copySeparator: '/',
      copyWording: '',
      year: 'always',
    },
  },
];
