import preact from '@preact/preset-vite';
import { defineConfig } from 'wxt';

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  vite: () => ({ plugins: [preact()] }),
  manifest: {
    name: 'Málaga',
    description: '__MSG_description__',
    default_locale: 'es',
    permissions: ['storage', 'contextMenus', 'activeTab', 'scripting'],
    storage: { managed_schema: 'managed-schema.json' },
    commands: {
      fill: { suggested_key: { default: 'Alt+Shift+M' }, description: '__MSG_fillCommand__' },
    },
  },
});
