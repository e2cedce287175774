import type { Adapter, AdaptersFor, SystemForm } from '../../systems/adapter';
import { formAround } from '../../systems/any-form/labelled';
import { all, TEXT_FIELDS, type TextField } from '../../systems/dom';
import type { PageSettings } from '../../systems/page-settings';
import { sendMessage } from '../../extension/messages';
import type { Language } from '../../locales/language';
import { attachControl, type Control } from './attach';

/** A frame's controls: exactly one for each form, however the page redraws or clones it. */
export class Controls {
  private readonly attached = new Map<Element, Control>();
  /** Fields that were filled from the context menu, which no adapter would find again. */
  private readonly invited = new Map<Element, SystemForm>();
  private lastViewed = '';

  constructor(
    public settings: PageSettings,
    private readonly language: Language,
    private readonly adaptersFor: AdaptersFor,
  ) {}

  get adapters(): Adapter[] {
    return this.adaptersFor(this.settings);
  }

  /** Whether a control came or went. */
  scan(): boolean {
    const before = [...this.attached.values()];
    const forms = new Map([...this.invited].filter(([field]) => field.isConnected));
    for (const adapter of this.adapters) {
      const found = adapter.find(this.settings);
      for (const form of found) forms.set(form.anchor, form);
      if (found.length > 0) break;
    }
    for (const [anchor, control] of this.attached) {
      if (forms.has(anchor) && forms.get(anchor)?.identity === control.form.identity) continue;
      control.unmount();
      this.attached.delete(anchor);
    }
    for (const [anchor, form] of forms) {
      const control = this.attached.get(anchor) ?? attachControl(form, this.language);
      this.attached.set(anchor, control);
      if (!control.host.isConnected) control.place();
    }
    // A cloned field brings an empty copy of the control with it.
    const hosts = new Set([...this.attached.values()].map(({ host }) => host));
    for (const host of all('malaga-control')) if (!hosts.has(host)) host.remove();
    this.reportViewed();
    return hosts.size !== before.length || before.some(({ host }) => !hosts.has(host));
  }

  /** The keyboard shortcut: the form that has the focus, else the first that shows, else a lone hidden one. */
  fillNearest(): boolean {
    const controls = [...this.attached.values()].filter(({ form }) => !form.explains);
    const focused = document.activeElement;
    const control =
      controls.find(({ form, host }) => host === focused || form.anchor.contains(focused)) ??
      controls.find(({ form }) => form.anchor.checkVisibility()) ??
      (controls.length === 1 ? controls[0] : undefined);
    void control?.routine.fill();
    return control !== undefined;
  }

  /** The context menu: a right click has focused the field. */
  fillFocused(): boolean {
    const field = document.activeElement;
    if (!field?.matches(`${TEXT_FIELDS}, [type=search]`)) return false;
    const isServed = [...this.attached.keys()].some((anchor) => anchor.contains(field));
    if (!isServed) this.invited.set(field, formAround(field as TextField));
    this.scan();
    return this.fillNearest();
  }

  /** Which selectors match, and nothing of the record or of the library's address. */
  diagnose(): object {
    const counts = ({ selectors }: Adapter): object =>
      Object.fromEntries(Object.entries(selectors).map(([name, selector]) => [name, all(selector).length]));
    return {
      path: location.pathname.replace(/[\w-]*\d[\w-]*/g, '#'),
      topFrame: window === top,
      controls: [...this.attached.values()].map(({ routine: { state } }) => ({
        phase: state.phase,
        problem: state.problem,
        record: state.recordFailure,
        shelf: state.shelfFailure,
      })),
      matches: Object.fromEntries(this.adapters.map((adapter) => [adapter.name, counts(adapter)])),
    };
  }

  private reportViewed(): void {
    const viewed = this.adapters.map((adapter) => adapter.viewed?.()).find(Boolean);
    const key = JSON.stringify(viewed);
    if (!viewed || key === this.lastViewed) return;
    this.lastViewed = key;
    sendMessage('viewed', { ...viewed, origin: location.origin }).catch(() => undefined);
  }
}
