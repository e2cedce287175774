import type { VNode } from 'preact';
import { workspaceTexts } from '../../locales/ui/workspace';
import type { FileFormat } from '../../records/catalogue/catalogue';
import { download } from '../page';
import { useText } from '../text';
import type { Desk } from './desk';

const FILES = {
  csv: ['CSV', 'csv'],
  xlsx: ['xlsx', 'xlsx'],
  iso2709: ['MARC', 'mrc'],
  marcxml: ['MARCXML', 'xml'],
} as const;

/** `declined` makes it the file with its new marks, less those. */
export function ExportButtons({
  desk: { client, list, run },
  declined,
}: {
  desk: Desk;
  declined?: number[];
}): VNode {
  const text = useText(workspaceTexts);
  const save = (format: FileFormat): void =>
    run(async () => {
      const name = `${list?.name.replace(/\.\w+$/, '')}${declined ? '-malaga' : ''}.${FILES[format][1]}`;
      download(name, await client.call('export', format, declined), 'application/octet-stream');
    });
  return (
    <>
      {[...new Set<FileFormat>(['csv', 'xlsx', list?.fileFormat ?? 'csv'])].map((format) => (
        <button type="button" onClick={() => save(format)}>
          {text.export(FILES[format][0])}
        </button>
      ))}
    </>
  );
}
