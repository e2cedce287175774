import { markup } from '../html';
import type { MarcRecord } from './marc';

export function toMarcXml({ leader, fields }: MarcRecord): string {
  const elements = fields.map(({ tag, value, indicators, subfields }) => {
    if (value) return markup`  <controlfield tag="${tag}">${value}</controlfield>\n`;
    const inner = subfields.map(([code, text]) => markup`    <subfield code="${code}">${text}</subfield>\n`);
    return markup`  <datafield tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}">\n${inner}  </datafield>\n`;
  });
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>${leader}</leader>
${elements}</record>
`.text;
}

export function toMarcInJson({ leader, fields }: MarcRecord): string {
  return JSON.stringify({
    leader,
    fields: fields.map(({ tag, value, indicators: [ind1, ind2], subfields }) => ({
      [tag]: value ?? { ind1, ind2, subfields: subfields.map(([code, text]) => ({ [code]: text })) },
    })),
  });
}

/** One line a subfield, with the tag on the first only. */
export function toLines({ leader, fields }: MarcRecord): string {
  const lines = fields.flatMap(({ tag, value, indicators, subfields }) =>
    value
      ? `${tag}     ${value}`
      : subfields.map(
          ([code, text], index) => `${index ? '      ' : `${tag} ${indicators}`} _${code}${text}`,
        ),
  );
  return [`LDR ${leader}`, ...lines].join('\n');
}

export function toIso2709({ leader, fields }: MarcRecord): string {
  const digits = (value: number, width: number): string => String(value).padStart(width, '0');
  let directory = '';
  let data = '';
  for (const { tag, value, indicators, subfields } of fields) {
    const text = `${value ?? indicators + subfields.map((subfield) => `\x1f${subfield.join('')}`).join('')}\x1e`;
    directory += tag + digits(Buffer.byteLength(text), 4) + digits(Buffer.byteLength(data), 5);
    data += text;
  }
  const base = leader.length + directory.length + 1;
  const length = base + Buffer.byteLength(data) + 1;
  return `${digits(length, 5)}${leader.slice(5, 12)}${digits(base, 5)}${leader.slice(17)}${directory}\x1e${data}\x1d`;
}
