/** The words around a personal name, and where the manual puts each kind. */
import { wordSet } from '../names/words';
import { glossary } from './general';

/** P11: dropped. */
export const ADDRESS =
  /^(?:(?:el|la|don|do[nñ]a|d[nñ]a|dn|d\.?ª|sra?|srta|se[nñ]or(?:a|ita)?|mrs?|mme|excm[oa]|ilm[oa]|fray|sor|mons|monse[nñ]or|padre|rvdo)(?:\. ?| ))/i;

/** P4: the name stays in direct order. */
export const SOVEREIGNS = wordSet('rey reina zar zarina emperador emperatriz sultan faraon papa antipapa');
export const SAINTS = glossary('san/santo=Santo santa=Santa beato=Beato beata=Beata');

/** P13: after a comma. */
export const DEGREES =
  glossary(`dr/doctor=Doctor dra/doctora=Doctora lic/lcdo/ldo/licenciado=Licenciado lcda/licenciada=Licenciada
  ing/ingeniero=Ingeniero ingeniera=Ingeniera arq=Arquitecto mg/msc/magister=Magíster pbro/presbitero=Presbítero obispo=Obispo
  arzobispo=Arzobispo cardenal=Cardenal`);
export const NOBLES =
  wordSet(`principe princesa infante infanta duque duquesa marques marquesa conde condesa vizconde
  vizcondesa baron baronesa casa dinastia`);

/** P13: in brackets. */
export const RANKS =
  glossary(`gral/general=General cnel/crnl/coronel=Coronel tte/teniente=Teniente capitan=Capitán
  cmdte/comandante=Comandante brigadier=Brigadier almirante=Almirante presidente=Presidente prof/profesor=Profesor profa/profesora=Profesora`);
export const CONDITION = new RegExp(
  `^(?:(?:escrit|direct|pint|escult|composit|historiad|gobernad|senad|embajad|agricult|profes|trabajad)ora?|(?:vecin|amig|espos|hij|viud|herman|niet|sobrin|prim|propietari|duen|dueñ|esclav|libert|religios|biograf|medic|abogad|music|notari|maestr|hacendad|ministr|diputad|soldad|obrer|archiver|secretari|escriban|nacid)[oa]|\\w{3,}ista|natural|heroe|heroina|padre|madre|poeta|poetisa|comerciante|alcalde|sacerdote|actor|actriz|estudiante)$`,
);
export const ORDER = /^(?:o\.? ?f\.? ?m|s\.? ?j|o\.? ?p|o\.? ?s\.? ?[ab]|o\.? ?c\.? ?d|s\.? ?d\.? ?b)\.?$/i;

/** P2. Only spellings that no one bears today: Ximena and Xavier are asked about. */
export const OLD_SPELLINGS =
  glossary(`texeiro=Tejeiro texeira=Tejeira texada=Tejada texera=Tejera ximenez/ximenes=Jiménez xuarez=Juárez
  mexia=Mejía truxillo=Trujillo roxas=Rojas quixano=Quijano faxardo=Fajardo xaramillo=Jaramillo carvaxal=Carvajal alexandro=Alejandro
  alexo=Alejo joachin=Joaquín christoval/christobal/xptoval=Cristóbal phelipe=Felipe
  ygnacio=Ignacio ysabel=Isabel ynes=Inés ysidro=Isidro yglesias=Iglesias ybarra=Ibarra yzquierdo=Izquierdo thomasa=Tomasa
  bartholome=Bartolomé matheo=Mateo cathalina=Catalina balthasar=Baltasar estevan=Esteban gonçalez=González çuñiga=Zúñiga`);
export const MAY_BE_OLD = /(?<!\p{L})(?:x[aeiou]|y[^aeiouáéíóú .,])\p{L}+/iu;
