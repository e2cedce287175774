/** The few places that the rules must know. The countries are the platform's own list. */
import { keyOf } from './draft';
import { glossary } from './general';

const setOf = (names: string): Set<string> => new Set(names.split(/,\s+/).map(keyOf));

// Those of 1976, which the manual uses, and the two of 2011.
const CUBAN_PROVINCES =
  setOf(`Pinar del Río, La Habana, Ciudad de La Habana, Matanzas, Villa Clara, Cienfuegos, Sancti Spíritus,
  Ciego de Ávila, Camagüey, Las Tunas, Holguín, Granma, Santiago de Cuba, Guantánamo, Isla de la Juventud, Artemisa, Mayabeque`);
const CONTINENTS = setOf(
  'África, América, América del Sur, América del Norte, América Central, Asia, Europa, Oceanía',
);

const SPANISH_NAMES =
  glossary(`estados_unidos/ee_uu/eeuu/eua/e_u_a/usa/u_s_a/united_states=Estados_Unidos_de_América new_york=Nueva_York
  philadelphia=Filadelfia new_orleans=Nueva_Orleans key_west=Cayo_Hueso london=Londres bordeaux=Burdeos marseille=Marsella
  moscow/moskva=Moscú geneve/geneva=Ginebra firenze=Florencia milano=Milán napoli=Nápoles torino=Turín munchen=Múnich koln=Colonia
  antwerpen=Amberes bruxelles/brussels=Bruselas lisbon=Lisboa wien/vienna=Viena havana=La_Habana england=Inglaterra seville=Sevilla`);

let countries: Map<string, string> | undefined;

/** Each country's Spanish name, by its Spanish or English one. */
function countryNames(): Map<string, string> {
  if (countries) return countries;
  const [es, en] = ['es', 'en'].map(
    (language) => new Intl.DisplayNames(language, { type: 'region', fallback: 'none' }),
  );
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  countries = new Map(
    ['Estados Unidos de América', 'Inglaterra', 'Escocia', 'Holanda'].map((name) => [keyOf(name), name]),
  );
  for (const code of letters.flatMap((first) => letters.map((second) => first + second))) {
    const name = es?.of(code);
    if (name) countries.set(keyOf(en?.of(code) ?? name), name).set(keyOf(name), name);
  }
  return countries;
}

export function inSpanish(name: string): string {
  const spanish = SPANISH_NAMES.get(keyOf(name)) ?? countryNames().get(keyOf(name)) ?? name;
  return keyOf(spanish) === keyOf(name) ? name : spanish;
}

export const isCountry = (name: string): boolean => countryNames().has(keyOf(inSpanish(name)));
export const isCubanProvince = (name: string): boolean => CUBAN_PROVINCES.has(keyOf(name));
export const isContinent = (name: string): boolean => CONTINENTS.has(keyOf(name));

/** The manual's own examples of places since renamed. */
export const RENAMED = new Map([
  ['san antonio abad', ['San Antonio de los Baños (La Habana)']],
  ['nueva bermeja', ['Colón (Matanzas)', 'Santo Domingo (Villa Clara)']],
  ['guamutas', ['Martí (Matanzas)']],
]);
