import type { VNode } from 'preact';
import { answerTexts } from '../../locales/ui/answer';
import { useText } from '../text';

export function SpineLabel({ lines }: { lines: string[] }): VNode {
  const text = useText(answerTexts);
  return (
    <div class="spine" role="img" aria-label={`${text.spineLabel}: ${lines.join(' ')}`}>
      <div class="spine-label notation">
        {lines.map((line) => (
          <div>{line}</div>
        ))}
      </div>
    </div>
  );
}
