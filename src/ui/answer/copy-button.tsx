import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { answerTexts } from '../../locales/ui/answer';
import { useText } from '../text';

const CONFIRMATION_MS = 2000;

/** The only way on plain http, where many catalogues live. It leaves focus and selection alone. */
function copyByCommand(value: string): boolean {
  let written = false;
  const write = (event: ClipboardEvent): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    event.clipboardData?.setData('text/plain', value);
    written = true;
  };
  window.addEventListener('copy', write, true);
  const ran = document.execCommand('copy');
  window.removeEventListener('copy', write, true);
  return ran && written;
}

async function copy(value: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(value);
    return true;
  } catch {
    return copyByCommand(value);
  }
}

export function CopyButton({ value, onCopy }: { value: string; onCopy?: () => void }): VNode {
  const text = useText(answerTexts);
  const [attempt, setAttempt] = useState<{ value: string; succeeded: boolean }>();
  const succeeded = attempt?.value === value ? attempt.succeeded : undefined;

  useEffect(() => {
    if (!attempt?.succeeded) return;
    const timer = setTimeout(() => setAttempt(undefined), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [attempt]);

  async function onClick(event: MouseEvent): Promise<void> {
    if (!event.isTrusted) return;
    onCopy?.();
    setAttempt({ value, succeeded: await copy(value) });
  }

  return (
    <span class="copy">
      <button type="button" class="primary" onClick={onClick}>
        {text.copy}
      </button>
      <span aria-live="polite" class={succeeded ? 'copy-done' : 'copy-failed'}>
        {succeeded === true && text.copied}
        {succeeded === false && text.copyFailed}
      </span>
    </span>
  );
}
