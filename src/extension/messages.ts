import { defineExtensionMessaging } from '@webext-core/messaging';
import type { Language } from '../locales/language';

/** Every message that passes between the parts of the extension. */
interface Protocol {
  language(): Language;
}

export const { sendMessage, onMessage } = defineExtensionMessaging<Protocol>();
