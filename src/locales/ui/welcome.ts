import type { Texts } from '../language';

export const welcomeTexts = {
  title: { es: 'Primeros pasos', en: 'First steps' },
  tryIt: { es: '1. Haga su primera notación', en: '1. Make your first mark' },
  name: { es: 'Escriba un apellido', en: 'Type a surname' },
  nameHint: { es: 'Por ejemplo: Vargas Llosa, Mario', en: 'For example: Vargas Llosa, Mario' },
  code: { es: '2. Elija el código de su biblioteca', en: '2. Choose your library’s code' },
  'pucp-2002': {
    es: 'La tabla de 1964 y un símbolo por autor (V28). Si duda, elija este.',
    en: 'The 1964 table and one symbol an author (V28). If in doubt, choose this.',
  },
  'malaga-1947': {
    es: 'Las reglas originales: dos tablas, y dos símbolos para los apellidos compuestos (V28 LL8M).',
    en: 'The original rules: two tables, and two symbols for compound surnames (V28 LL8M).',
  },
  ownHabits: {
    es: '¿Usa otra tabla, o escribe la signatura de otra forma?',
    en: 'Do you use another table, or write call numbers another way?',
  },
  openOptions: { es: 'Abra los ajustes.', en: 'Open the options.' },
  inCatalogue: { es: '3. Úselo en su catálogo', en: '3. Use it in your catalogue' },
  inKoha: {
    es: 'En Koha, al añadir o editar un ejemplar, verá el botón «Málaga» junto a la signatura. Un clic la completa y la confronta con el catálogo topográfico; usted la revisa y guarda.',
    en: 'In Koha, when you add or edit an item, the “Málaga” button is beside the call number. One click fills it and checks it against the shelf list; you review it and save.',
  },
  otherSystems: {
    es: 'En Alma aparece igual. En otro sistema, abra el formulario, pulse el icono de Málaga y elija «Activar en este sitio».',
    en: 'In Alma it appears likewise. In another system, open the form, click Málaga’s icon and choose “Turn on for this site”.',
  },
  elsewhere: {
    es: 'Para consultar en cualquier momento, pulse el icono de Málaga en la barra del navegador, o seleccione un nombre y elija «Notación Málaga» con el botón derecho.',
    en: 'To look up a mark at any time, click Málaga’s icon in the browser’s toolbar, or select a name, right-click and choose “Notación Málaga”.',
  },
} satisfies Texts;
