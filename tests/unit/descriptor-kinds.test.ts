import { describe, expect, test } from 'vitest';
import { descriptor, readSettings, Vocabulary } from '../../src';
import { formulateAll } from '../../src/api/descriptor-list';
import { TITLES } from '../../src/names/titles';
import { readCases } from './support';

const bytes = (text) => new TextEncoder().encode(text);
const codes = (answer) => answer.warnings.map(({ code }) => code);
/** Rows of `text | descriptor | warnings`. */
const rows = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .map(([text, expected, warnings]) => [text, expected, warnings ? warnings.split(' ') : []]);

function formulates(type, table, options = {}) {
  test.each(rows(table))('%s', (text, expected, warnings) => {
    const answer = descriptor({ text, type }, options);
    expect([answer.descriptor, codes(answer)]).toEqual([expected, warnings]);
    if (warnings.length === 0)
      expect(descriptor({ text: expected, type, check: true }, options)).toMatchObject({
        descriptor: expected,
        breaks: [],
      });
  });
}

test.each(readCases('descriptors-faults').map((line) => [line.request.text, line]))('%s', (_, line) => {
  const answer = descriptor(line.request);
  if (line.expect.warns) expect(answer.warnings).not.toEqual([]);
  else expect(answer.descriptor).toBe(line.expect.descriptor);
});

describe('ranks and titles', () => {
  formulates(
    'person',
    `Tte. Cnel. Pedro Ruiz Gallo | RUIZ GALLO, PEDRO (TENIENTE CORONEL)
    el capitán de navío Miguel Grau Seminario | GRAU SEMINARIO, MIGUEL (CAPITÁN DE NAVÍO)
    General de División EP Juan Velasco Alvarado | VELASCO ALVARADO, JUAN (GENERAL DE DIVISIÓN EP)
    Gran Mariscal Agustín Gamarra | GAMARRA, AGUSTÍN (GRAN MARISCAL)
    Subteniente Luis Soto Paz | SOTO PAZ, LUIS (SUBTENIENTE)
    Comandante en Jefe Fidel Castro Ruz | CASTRO RUZ, FIDEL (COMANDANTE EN JEFE)
    Gómez Báez, Mayor General Máximo | GÓMEZ BÁEZ, MÁXIMO (MAYOR GENERAL)
    Maceo, Antonio, Tte. Gral. | MACEO, ANTONIO (TENIENTE GENERAL)
    Virrey Francisco de Toledo | TOLEDO, FRANCISCO DE (VIRREY)
    Excelentísimo Señor Dn. Pedro Soto Paz | SOTO PAZ, PEDRO
    Obispo de Trujillo Pedro Soto Paz | SOTO PAZ, PEDRO, OBISPO DE TRUJILLO | title-extent
    la Marquesa de la Conquista | CONQUISTA, MARQUESA DE LA
    Marqués de Santa Lucía | SANTA LUCÍA, MARQUÉS DE
    Conde Duque de Olivares, 1587-1645 | OLIVARES, CONDE DUQUE DE, 1587-1645
    VII Conde de Lemos | LEMOS, VII CONDE DE
    Conde de Pozos Dulces, Francisco de Frías | FRÍAS, FRANCISCO DE, CONDE DE POZOS DULCES
    Ana Soto Paz Condesa de Merlín | SOTO PAZ, ANA, CONDESA DE MERLÍN
    Conde de la Torre, Juan Carlos | CONDE DE LA TORRE, JUAN CARLOS
    Mayor Zaragoza, Federico | MAYOR ZARAGOZA, FEDERICO
    Coronel Zegarra Félix | CORONEL ZEGARRA, FÉLIX | title-or-surname
    Santos, Claudia de. | SANTOS, CLAUDIA DE
    Bergman, Inga | BERGMAN, INGA
    Fran.co de Soto Paz | SOTO PAZ, FRANCISCO DE
    Antº Soto Paz | SOTO PAZ, ANTONIO`,
  );

  test('no title of the name reader is taken for a forename', () => {
    const titles = [...TITLES].filter(([, { kind }]) => kind !== 'sovereign' && kind !== 'saint');
    const misread = titles
      .map(([key, { abbreviated }]) =>
        descriptor({ text: `${key}${abbreviated ? '.' : ''} Pedro Soto Paz`, type: 'person' }),
      )
      .filter((answer) => !/^SOTO PAZ, PEDRO(?:$|, | \()/.test(answer.descriptor));
    expect(misread).toEqual([]);
  });
});

describe('bodies', () =>
  formulates(
    'body',
    `Feria del Libro, Lima, 2003 | FERIA DEL LIBRO, 2003 (LIMA)
    Feria Agropecuaria | FERIA AGROPECUARIA | which-year
    Congreso de Historia (1981 : Lima) | CONGRESO DE HISTORIA, 1981 (LIMA)
    Congreso de Historia (3o. : 1981 : Lima, Perú) | 3º CONGRESO DE HISTORIA, 1981 (LIMA, PERÚ) | city-or-country
    Congreso de la República | CONGRESO DE LA REPÚBLICA
    Cuba. Ministerio de Educación | MINISTERIO DE EDUCACIÓN (CUBA)
    Spain. Ministerio de Cultura. Dirección de Archivos | DIRECCIÓN DE ARCHIVOS DEL MINISTERIO DE CULTURA (ESPAÑA)
    Perú. Banco Central de Reserva del Perú | BANCO CENTRAL DE RESERVA DEL PERÚ
    Caylloma. Municipalidad Provincial | MUNICIPALIDAD PROVINCIAL (CAYLLOMA)
    Chile. Embajada (France) | EMBAJADA DE CHILE EN FRANCIA
    Chile, Consejo de Monumentos | CONSEJO DE MONUMENTOS (CHILE)
    Banco Minero y Universidad de Lima | BANCO MINERO Y UNIVERSIDAD DE LIMA | several-parts
    Perú. Leyes | LEYES (PERÚ) | which-is-higher
    Oficina de Turismo. Municipalidad de Tacna | OFICINA DE TURISMO DE LA MUNICIPALIDAD DE TACNA
    Ministerio de Salud, Oficina de Estadística | OFICINA DE ESTADÍSTICA DEL MINISTERIO DE SALUD
    Consejo Nacional del Ambiente - CONAM | CONSEJO NACIONAL DEL AMBIENTE
    IEP (Instituto de Estudios Peruanos) | INSTITUTO DE ESTUDIOS PERUANOS
    Instituto del Mar (editor) | INSTITUTO DEL MAR (EDITOR) | unknown-qualifier
    Instituto del Mar: Paz, Ana | INSTITUTO DEL MAR: PAZ, ANA | several-parts
    Parroquia de Remedios, Remedios, Villa Clara | PARROQUIA DE REMEDIOS (VILLA CLARA)`,
  ));

describe('places', () => {
  formulates(
    'place',
    `Canal de Panamá, Panamá | CANAL DE PANAMÁ
    Catedral de Sevilla, Sevilla, España | CATEDRAL DE SEVILLA (ESPAÑA)
    Bahía de Matanzas, Matanzas | BAHÍA DE MATANZAS (MATANZAS) | repeated-place
    Titicaca, Lago (Peru) | LAGO TITICACA (PERÚ)
    Soria (Spain : Province) | SORIA (ESPAÑA) | type-left-out
    Bolivia -- Historia | BOLIVIA | subdivided
    Miraflores, Lima | MIRAFLORES (LIMA) | unknown-jurisdiction`,
  );
  describe('in Peru', () =>
    formulates(
      'place',
      `Lima | LIMA
      Miraflores, Lima, Perú | MIRAFLORES (LIMA)
      Ollantaytambo, Urubamba, Cusco | OLLANTAYTAMBO (URUBAMBA, CUSCO)
      Cárdenas, Matanzas, Cuba | CÁRDENAS (CUBA)
      Cárdenas, Matanzas | CÁRDENAS (MATANZAS) | unknown-jurisdiction`,
      { homeCountry: 'PE' },
    ));
  describe('in a country whose divisions are not known', () =>
    formulates(
      'place',
      `Tequila, Jalisco, México | TEQUILA (JALISCO)
      Tequila, Jalisco | TEQUILA (JALISCO) | unchecked-jurisdiction`,
      { homeCountry: 'MX' },
    ));

  test('the country comes from a settings file, and a wrong one is refused', () => {
    const file = (homeCountry) =>
      readSettings(bytes(JSON.stringify({ format: 'malaga-settings', version: 1, style: { homeCountry } })));
    const request = { text: 'Yanahuara, Arequipa, Perú' };
    expect(descriptor(request).descriptor).toBe('YANAHUARA (PERÚ)');
    expect(descriptor(request, { settings: file('PE') }).descriptor).toBe('YANAHUARA (AREQUIPA)');
    expect(file('Perú').error.code).toBe('not-a-choice');
    expect(descriptor(request, { homeCountry: 'XX' }).error.code).toBe('not-a-choice');
  });
});

test.each(
  rows(`carácter | CARACTERES
    espécimen botánico | ESPECÍMENES BOTÁNICOS
    joven | JÓVENES
    volumen | VOLÚMENES
    origen | ORÍGENES
    orden religiosa | ÓRDENES RELIGIOSAS
    almacén | ALMACENES
    autobús | AUTOBUSES
    organización no gubernamental | ORGANIZACIONES NO GUBERNAMENTALES
    robot | ROBOTS
    res | RESES`),
)('the plural of %s is %s', (text, plural) =>
  expect(descriptor({ text, type: 'subject', countable: true }).descriptor).toBe(plural),
);

test('a subdivision is reported even when its heading is accepted', () => {
  const vocabulary = new Vocabulary([{ descriptor: 'TABACO', type: 'subject', variants: [] }]);
  const answer = descriptor({ text: 'Tabaco--Cultivo' }, { vocabulary });
  expect([answer.descriptor, codes(answer)]).toEqual(['TABACO', ['subdivided']]);
});

describe('with no type', () => {
  const examples = {
    person: `Don Antonio Bachiller y Morales; juan pérez; VARGAS LLOSA MARIO; Lima, Juan; Guerra García, Francisco; Felipe;
      Castillo Rojas Ana; Juan Pérez (Cuba); Conde de Pozos Dulces; Papa Pío XII; Iglesias, Julio; Pérez, Israel; Smith, S. A.;
      San Martín, Mauricio; Amicis, Edmondo de`,
    family: 'la familia Valle Iznaga; Borbón, Casa de',
    body: `Universidad Nacional Mayor de San Marcos; Honduras. Ministerio de Salud; Hotel Bolívar; Feria del Libro 2003;
      Minist. de Hacienda; Parroquia de San Juan; Cervecería Backus S.A.; Perú. Marina de Guerra; Chile, Consejo de Monumentos`,
    subject:
      'Tabaco -- Cultivo; plantas medicinales; Comercio internacional; Guerra del Pacífico; Huracán Iván; Educación; Fincas, Expropiaciones de',
    place:
      'Lima; Sevilla, España; Río Amazonas; Valle de Viñales; Buenos Aires; Jaén (Spain) -- Biography; Córdoba, Argentina',
  };
  test.each(
    Object.entries(examples).flatMap(([type, texts]) => texts.split(/;\s+/).map((text) => [text, type])),
  )('%s is a %s', (text, type) => {
    const answer = descriptor({ text });
    expect([answer.guessedType, answer.descriptor]).toEqual([type, descriptor({ text, type }).descriptor]);
  });

  test('a guess with nothing to go on says so, unless a field or the vocabulary settles it', () => {
    const vocabulary = new Vocabulary([{ descriptor: 'WEMILERE', type: 'subject', variants: [] }]);
    expect(codes(descriptor({ text: 'Wemilere' }))).toContain('which-type');
    expect(descriptor({ text: 'Wemilere', genre: 'danza' }).guessedType).toBe('subject');
    expect(descriptor({ text: 'Wemilere' }, { vocabulary }).guessedType).toBe('subject');
    expect(descriptor({ text: 'Wemilere', type: 'body' })).not.toHaveProperty('guessedType');
  });

  test('each row of a file has its own', () => {
    const file = 'nombre,tipo\nGaviota Azul,institución\nBanco Español,\nAna Paz,\nRío Rímac,';
    expect(formulateAll(bytes(file)).map(({ type }) => type)).toEqual(['body', 'body', 'person', 'place']);
  });
});
