// ISO 639-1 code, then the three-letter codes (MARC and ISO 639-2) that mean the same.
const CODES =
  'es spa, en eng, fr fre fra, de ger deu, it ita, pt por, ca cat, gl glg gag, eu baq eus, nl dut nld, la lat, ' +
  'qu que, ay aym, gn grn, ru rus, zh chi zho, ja jpn, ko kor, ar ara, he heb, el gre ell, pl pol, cs cze ces, ' +
  'sv swe, da dan, no nor, fi fin, hu hun, ro rum ron, tr tur, uk ukr, eo epo, hi hin, fa per fas, bg bul, ' +
  'hr hrv, sr srp, sk slo slk, sl slv, vi vie, id ind, is ice isl, ga gle, sa san';
const SHORT_CODE = new Map(
  CODES.split(', ').flatMap((codes) => codes.split(' ').map((code) => [code, codes.slice(0, 2)] as const)),
);

/** The ISO 639-1 code where there is one, else the code as given; nothing if it names no language. */
export function languageCode(code: string | undefined): string | undefined {
  const plain = /^\s*([a-z]{2,3})(?![a-z])/.exec(code?.toLowerCase() ?? '')?.[1];
  return !plain || ['und', 'mul', 'zxx', 'mis'].includes(plain)
    ? undefined
    : (SHORT_CODE.get(plain) ?? plain);
}

export function isShortLanguageCode(text: string): boolean {
  return SHORT_CODE.get(text) === text;
}
