import type { Adapter } from '../adapter';
import { labelledForm } from '../any-form/labelled';
import { abcd } from './abcd';
import { evergreen } from './evergreen';
import { folio } from './folio';
import { openBiblio } from './openbiblio';
import { pmb } from './pmb';
import { slims } from './slims';

/** What a site that the user has turned on may be, besides Koha and Alma. */
export const OTHER_SYSTEMS: Adapter[] = [folio, evergreen, slims, pmb, openBiblio, abcd, labelledForm];
