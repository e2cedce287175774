import { defineBackground } from 'wxt/utils/define-background';
import { registerFillService } from '../src/extension/fill-service';
import { registerContextMenu } from '../src/extension/context-menu';
import { currentLanguage } from '../src/extension/language';
import { registerLastFill } from '../src/extension/last-fill';
import { onMessage } from '../src/extension/messages';

export default defineBackground(() => {
  onMessage('language', currentLanguage);
  registerFillService();
  registerLastFill();
  registerContextMenu();
});
