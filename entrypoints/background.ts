import { defineBackground } from 'wxt/utils/define-background';
import { registerDescriptorService } from '../src/extension/descriptor-service';
import { registerFillService } from '../src/extension/fill-service';
import { registerFollowService } from '../src/extension/follow-service';
import { registerContextMenu } from '../src/extension/context-menu';
import { registerOpenFills } from '../src/extension/open-fills';
import { registerSettings } from '../src/extension/settings-store';
import { registerSites } from '../src/extension/sites';
import { registerWelcome } from '../src/extension/welcome';

export default defineBackground(() => {
  registerSettings();
  registerSites();
  registerWelcome();
  registerFillService();
  registerFollowService();
  registerDescriptorService();
  registerOpenFills();
  registerContextMenu();
});
