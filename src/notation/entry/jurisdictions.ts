import { wordsOf } from '../../text/spelling';

const PLACES = new Set(
  `alemania, argentina, australia, austria, belgica, belice, bolivia, brasil, canada, chile, china, colombia, corea,
  costa rica, cuba, dinamarca, ecuador, el salvador, españa, estados unidos, filipinas, finlandia, francia, gran bretaña,
  grecia, guatemala, haiti, holanda, honduras, india, israel, italia, jamaica, japon, mexico, nicaragua, noruega,
  paises bajos, panama, paraguay, peru, polonia, portugal, puerto rico, reino unido, republica dominicana, rusia, suecia,
  suiza, union sovietica, uruguay, venezuela, brazil, france, germany, great britain, italy, spain, united states,
  amazonas, ancash, apurimac, arequipa, ayacucho, cajamarca, callao, chiclayo, cusco, cuzco, huancavelica, huancayo, huanuco,
  ica, iquitos, junin, la libertad, lambayeque, lima, loreto, madre de dios, moquegua, pasco, piura, puno, san martin, tacna,
  trujillo, tumbes, ucayali`.split(/,\s+/),
);

/**
 * "Perú. " in "Perú. Defensoría del Pueblo"; empty if the name opens with no jurisdiction.
 * `stated` is the record's word that it does, for places that are not listed.
 */
export function openingJurisdiction(folded: string, stated: boolean | undefined): string {
  const [opening = '', name = '', qualifier] =
    /^([^.(]+)(\([^()]*\))?\s*(?:\.|\s[-–]\s)\s*(?=\p{L})/u.exec(folded) ?? [];
  const isPlace = (text: string): boolean => PLACES.has(wordsOf(text).join(' '));
  return stated || isPlace(name) || (qualifier && wordsOf(name).length < 3 && isPlace(qualifier))
    ? opening
    : '';
}
