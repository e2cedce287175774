// Records as the files of each format hold them.
import { encodeField } from '../../src/records/marc/charsets';

export function iso2709(records, charset = 'utf-8') {
  const digits = (number, length) => String(number).padStart(length, '0');
  return Buffer.concat(
    records.map(({ fields }) => {
      const data = fields.map(({ value, indicators, subfields }) =>
        encodeField(
          `${value ?? indicators + subfields.map((pair) => `\x1f${pair.join('')}`).join('')}\x1e`,
          charset,
        ),
      );
      const directory = data
        .map(
          (bytes, at) =>
            fields[at].tag + digits(bytes.length, 4) + digits(Buffer.concat(data.slice(0, at)).length, 5),
        )
        .join('');
      const head = `${digits(26 + directory.length + Buffer.concat(data).length, 5)}nam  22${digits(25 + directory.length, 5)} a 4500${directory}\x1e`;
      return Buffer.concat([Buffer.from(head), ...data, Buffer.of(0x1d)]);
    }),
  );
}

export function marcXml(records) {
  const field = ({ tag, value, indicators, subfields }) =>
    value
      ? `<m:controlfield tag="${tag}">${value}</m:controlfield>`
      : `<m:datafield tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}">${subfields.map(([code, text]) => `<m:subfield code="${code}">${text}</m:subfield>`).join('')}</m:datafield>`;
  return `<?xml version="1.0"?><m:collection xmlns:m="m">${records.map(({ fields }) => `<m:record>${fields.map(field).join('')}</m:record>`).join('\n')}</m:collection>`;
}

export function mrk(records) {
  const line = ({ tag, value, indicators, subfields }) =>
    `=${tag}  ${value ?? indicators.replaceAll(' ', '\\') + subfields.map((pair) => `$${pair.join('')}`).join('')}\r\n`;
  return records.map(({ leader, fields }) => `=LDR  ${leader}\r\n${fields.map(line).join('')}\r\n`).join('');
}

export function isis(records) {
  const lines = records.flatMap((one) => {
    const standard = iso2709([one], 'windows-1252').toString('latin1');
    return standard
      .replaceAll('\x1f', '^')
      .replaceAll('\x1e', '#')
      .replace('\x1d', '#')
      .match(/.{1,80}/gs);
  });
  return Buffer.from(`${lines.join('\r\n')}\r\n`, 'latin1');
}
