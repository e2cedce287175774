import { defineBackground } from 'wxt/utils/define-background';
import { currentLanguage } from '../src/extension/language';
import { registerLastFill } from '../src/extension/last-fill';
import { onMessage } from '../src/extension/messages';

export default defineBackground(() => {
  onMessage('language', currentLanguage);
  registerLastFill();
});
