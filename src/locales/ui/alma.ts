import type { Texts } from '../language';

export const almaTexts = {
  unknownEditor: {
    es: 'Málaga no reconoce este editor de Alma y busca los campos por su rótulo. Si el botón no está junto a la signatura, pulse «Señalar los campos» en la ventana de Málaga, o haga clic derecho en el campo y elija «Completar la signatura con Málaga».',
    en: 'Málaga does not recognise this editor of Alma, and looks for the fields by their labels. If the button is not beside the call number, press “Point at the fields” in Málaga’s popup, or right-click the field and choose “Fill in the call number with Málaga”.',
  },
  dismiss: { es: 'Entendido', en: 'Got it' },
} satisfies Texts;
