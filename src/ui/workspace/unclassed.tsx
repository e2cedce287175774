import type { VNode } from 'preact';
import { listTexts } from '../../locales/ui/list';
import { useText } from '../text';

/** Says how many items a job left alone, so that they do not pass for checked. */
export function Unclassed({ count }: { count: number }): VNode {
  const text = useText(listTexts);
  return <>{count > 0 && <p class="muted">{text.unclassed(count)}</p>}</>;
}
