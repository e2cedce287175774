import type { VNode } from 'preact';

interface Props {
  /** With none there is no button. */
  label?: string | false;
  quiet?: boolean;
  title?: string;
  run: () => unknown;
}

/** A button that only a person can press: the page's own scripts can click too. */
export function Action({ label, quiet, title, run }: Props): VNode | null {
  return label ? (
    <button
      type="button"
      class={quiet ? 'quiet' : undefined}
      title={title}
      onClick={({ isTrusted }) => isTrusted && run()}
    >
      {label}
    </button>
  ) : null;
}
