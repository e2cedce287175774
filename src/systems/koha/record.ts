import type { MarcRecord } from '../../records/marc/record';
import { parseMarcXml } from '../marc-xml';
import { firstThatWorks } from '../request';
import { getApi, getScript } from './site';

/** Never through svc/bib: without a permission that the item form does not need, it signs the user out. */
export function readKohaRecord(id: string): Promise<MarcRecord> {
  return firstThatWorks([
    async () =>
      parseMarcXml(
        (await getApi(`biblios/${encodeURIComponent(id)}`, {}, { Accept: 'application/marcxml+xml' })).text,
      ),
    async () =>
      parseMarcXml(await getScript('catalogue/export.pl', { op: 'export', format: 'marcxml', bib: id })),
  ]);
}

export function readPublicRecord(id: string): Promise<MarcRecord> {
  return firstThatWorks([
    async () =>
      parseMarcXml(
        (await getApi(`public/biblios/${encodeURIComponent(id)}`, {}, { Accept: 'application/marcxml+xml' }))
          .text,
      ),
    async () => parseMarcXml(await getScript('opac-export.pl', { op: 'export', format: 'marcxml', bib: id })),
  ]);
}
