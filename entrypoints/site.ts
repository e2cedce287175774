import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { OTHER_SYSTEMS } from '../src/systems/others';
import { servePage } from '../src/ui/panel/serve-page';

// Registered for each site that the user turns on, and injected by the context menu.
export default defineUnlistedScript(() => servePage(OTHER_SYSTEMS));
