import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { adaptersFor } from '../src/systems/adapters';
import { servePage } from '../src/ui/panel/serve-page';
import { noteUnknownEditor } from '../src/ui/panel/unknown-editor';

// Registered for each site that the user turns on, and injected by the context menu.
export default defineUnlistedScript(() => servePage(adaptersFor, noteUnknownEditor));
