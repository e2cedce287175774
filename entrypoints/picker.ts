import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { currentLanguage } from '../src/extension/language';
import { showPicker } from '../src/ui/picker/picker';

export default defineUnlistedScript(() => void currentLanguage().then(showPicker));
