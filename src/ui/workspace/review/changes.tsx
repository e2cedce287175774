import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { importTexts } from '../../../locales/ui/import';
import { reviewTexts } from '../../../locales/ui/review';
import { Card, download } from '../../page';
import { useText } from '../../text';
import type { Desk } from '../desk';

/** What the accepted changes give: her file, a work list and labels. */
export function Changes({
  desk,
  copies,
  onWorkList,
}: {
  desk: Desk;
  copies: number;
  onWorkList(): void;
}): VNode {
  const [text, { savedAsXlsx }] = [useText(reviewTexts), useText(importTexts)];
  const [wasConverted, setConverted] = useState(false);
  const { client, run, list } = desk;
  const saveFile = (): void =>
    run(async () => {
      const file = await client.call('mendedFile');
      if (!file) return;
      const name = `${list?.name.replace(/\.\w+$/, '')}-malaga.${file.extension}`;
      download(name, file.bytes, 'application/octet-stream');
      setConverted(!file.isSameFormat);
    });
  const makeLabels = (): void => run(async () => desk.printLabels(await client.call('acceptedLabels')));
  return (
    <Card title={text.changes}>
      <p class={copies > 0 ? undefined : 'muted'}>{copies > 0 ? text.toChange(copies) : text.noChanges}</p>
      <div class="row">
        <button type="button" disabled={copies === 0} onClick={onWorkList}>
          {text.workList}
        </button>
        <button type="button" disabled={copies === 0} onClick={makeLabels}>
          {text.labels}
        </button>
        {!list?.origin && (
          <button type="button" disabled={copies === 0} onClick={saveFile}>
            {text.download}
          </button>
        )}
      </div>
      {wasConverted && <p class="muted">{savedAsXlsx}</p>}
    </Card>
  );
}
