import type { VNode } from 'preact';
import { type FittedLabel, LINE_HEIGHT } from '../../collection/label-text';
import { type LabelSheet, paginate } from '../../collection/labels';
import { labelTexts } from '../../locales/ui/labels';
import { useText } from '../text';

interface Props {
  labels: FittedLabel[];
  sheet: LabelSheet;
  start: number;
}

/** The labels as they print, at their true size. */
export function LabelSheets({ labels, sheet, start }: Props): VNode {
  const { pageWidth, pageHeight, width, height, columns, left, top, columnGap, rowGap } = sheet;
  const place = (at: number): Record<string, string> => ({
    left: `${left + (at % columns) * (width + columnGap)}mm`,
    top: `${top + Math.floor(at / columns) * (height + rowGap)}mm`,
    width: `${width}mm`,
    height: `${height}mm`,
  });
  return (
    <div class="sheets" tabIndex={0} role="region" aria-label={useText(labelTexts).preview}>
      <style>{`@page { size: ${pageWidth}mm ${pageHeight}mm; margin: 0; }`}</style>
      {paginate(labels, sheet, start).map((page) => (
        // A hair shorter than the paper, or rounding would add a blank page after each.
        <div class="sheet" style={{ width: `${pageWidth}mm`, height: `${pageHeight - 0.5}mm` }}>
          {page.map(
            (label, at) =>
              label && (
                <div
                  class="label notation"
                  style={{ ...place(at), fontSize: `${label.size}mm`, lineHeight: LINE_HEIGHT }}
                >
                  <div>
                    {label.lines.map((line) => (
                      <div>{line}</div>
                    ))}
                  </div>
                </div>
              ),
          )}
        </div>
      ))}
    </div>
  );
}
