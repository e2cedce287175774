import type { MarcField, MarcRecord } from '../records/marc/record';

/** Reads a MARCXML `record` element that the page's own parser has built. */
export function recordFromElement(record: Element): MarcRecord {
  const children = [...record.children];
  const fields = children.flatMap((child): MarcField[] => {
    const tag = child.getAttribute('tag');
    if (!tag) return [];
    if (child.localName === 'controlfield') return [{ tag, value: child.textContent }];
    const indicators = ['ind1', 'ind2'].map((name) => child.getAttribute(name) || ' ').join('');
    return [
      {
        tag,
        indicators,
        subfields: [...child.children].map((sub) => [sub.getAttribute('code') ?? '', sub.textContent]),
      },
    ];
  });
  return { leader: children.find((child) => child.localName === 'leader')?.textContent ?? '', fields };
}

export function tagged(scope: Document | Element, localName: string): Element[] {
  return [...scope.getElementsByTagNameNS('*', localName)];
}

export function parseXml(text: string): Document {
  const xml = new DOMParser().parseFromString(text.trim(), 'application/xml');
  if (tagged(xml, 'parsererror').length > 0) throw new Error('Not XML');
  return xml;
}

export function parseMarcXml(text: string): MarcRecord {
  const [record] = tagged(parseXml(text), 'record').map(recordFromElement);
  if (!record?.fields.length) throw new Error('Not a MARCXML record');
  return record;
}
