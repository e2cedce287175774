import type { Adapter } from './adapter';
import { almaAdapters, isAlma } from './alma/adapters';
import { almaItemEditor, almaMetadataEditor } from './alma/editors';
import { labelledForm } from './any-form/labelled';
import { pickedForm } from './any-form/picked';
import { kohaAdapters } from './koha/adapters';
import { abcd } from './others/abcd';
import { evergreen } from './others/evergreen';
import { folio } from './others/folio/forms';
import { openBiblio } from './others/openbiblio';
import { pmb } from './others/pmb/forms';
import { slims } from './others/slims/forms';
import type { PageSettings } from './page-settings';

const SYSTEMS = [almaMetadataEditor, almaItemEditor, folio, evergreen, slims, pmb, openBiblio, abcd];

/** The adapters that may serve a page of any site. */
export function adaptersFor(settings: PageSettings): Adapter[] {
  if (location.pathname.includes('/cgi-bin/koha/')) return kohaAdapters(settings);
  if (isAlma()) return almaAdapters();
  return settings.site ? [pickedForm, ...SYSTEMS, labelledForm] : [];
}
