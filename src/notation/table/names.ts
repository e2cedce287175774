/** The two tables that are no printed edition. Each name follows the word "tabla". */
export const OBSERVED_TABLE = { id: 'observed', name: 'reconstruida de catálogos reales' };
export const LEARNT_TABLE = { id: 'learnt', name: 'de su biblioteca' };

export const PRINTED_TABLES = ['pucp-1964', 'malaga-1947-general', 'malaga-1947-literature'];
