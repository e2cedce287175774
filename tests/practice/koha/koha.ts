import { randomUUID } from 'node:crypto';
import type { Exercise } from '../exercises';
import type { Library } from '../library';
import type { InterfaceLanguage } from './texts';

/** What differs between versions. No 21.11 was at hand: it stands for any Koha with `q` but no embed. */
export const versions = {
  '19.11': { oldMarkup: true, query: false, embed: false, csrf: false, search: 19 },
  '21.11': { oldMarkup: false, query: true, embed: false, csrf: false, search: 23 },
  '23.05': { oldMarkup: false, query: true, embed: true, csrf: false, search: 23 },
  '24.05': { oldMarkup: false, query: true, embed: true, csrf: true, search: 24 },
} as const;

export interface KohaOptions {
  version: keyof typeof versions;
  flavour: 'marc21' | 'unimarc';
  language: InterfaceLanguage;
  /** A proxy's path prefix, such as `/biblioteca`. */
  prefix: string;
  /** False when a proxy blocks `/api`. */
  rest: boolean;
  /** The `itemcallnumber` preference, such as `082ab,050ab`. */
  prefillFrom: string;
  /** The `PrefillItem` preference: the last call number saved appears on every add form. */
  prefillLast: boolean;
  callNumberControl: 'text' | 'readonly' | 'textarea';
  /** The field's `maxlength`; longer text is cut on saving. */
  callNumberLength: number;
  /** Send the content security policy that newer versions offer. */
  strictPolicy: boolean;
}

const defaults: KohaOptions = {
  version: '24.05',
  flavour: 'marc21',
  language: 'es-ES',
  prefix: '',
  rest: true,
  prefillFrom: '',
  prefillLast: false,
  callNumberControl: 'text',
  callNumberLength: 255,
  strictPolicy: false,
};

export const sessionCookie = 'CGISESSID';

/** The state of the imitation Koha, shared by its pages. */
export class Koha {
  readonly options: KohaOptions;
  readonly features: (typeof versions)[KohaOptions['version']];
  readonly sessions = new Set<string>();
  readonly csrfToken = randomUUID();
  lastCallNumber = '';

  constructor(
    readonly library: Library,
    readonly exercises: Map<number, Exercise>,
    options: Partial<KohaOptions>,
  ) {
    this.options = { ...defaults, ...options };
    this.features = versions[this.options.version];
  }

  /** Returns the value of the session's cookie. */
  openSession(): string {
    const session = randomUUID();
    this.sessions.add(session);
    return session;
  }

  /** The name of an `op` that writes. */
  writeOp(name: string): string {
    return this.features.csrf ? `cud-${name}` : name;
  }

  scriptPath(script: string): string {
    return `${this.options.prefix}/cgi-bin/koha/${script}`;
  }

  editorPath(bookId: number, op?: 'edititem' | 'dupeitem', itemId?: number): string {
    const item = op ? `&op=${op}&itemnumber=${itemId}` : '';
    return this.scriptPath(`cataloguing/additem.pl?biblionumber=${bookId}${item}`);
  }
}
