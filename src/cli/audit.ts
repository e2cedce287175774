import { type Audited, auditWithChanges, type Finding } from '../api/audit';
import { auditHelp, cliTexts } from '../locales/cli';
import { auditTexts, findingNames } from '../locales/findings';
import type { Language } from '../locales/language';
import { groupBy } from '../text/collections';
import { COLLECTION_FLAGS, leftAlone } from './collection';
import { type Command, EXIT } from './command';
import { catalogueAt, onlyFile, optionsOf } from './inputs';
import { writeCopy } from './outputs';
import { tuneForShortRun } from './short-run';

const FINDINGS_AT_ONCE = 100;

/** In pieces, since a large report's text would take as much memory as its catalogue. */
function printJson({ findings, problems, ...counts }: Audited): void {
  process.stdout.write(`${JSON.stringify(counts).slice(0, -1)},"findings":[`);
  for (let at = 0; at < findings.length; at += FINDINGS_AT_ONCE) {
    const some = JSON.stringify(findings.slice(at, at + FINDINGS_AT_ONCE)).slice(1, -1);
    process.stdout.write(at === 0 ? some : `,${some}`);
  }
  process.stdout.write(`],"problems":${JSON.stringify(problems)}}\n`);
}

function lineOf(finding: Finding, language: Language): string {
  const { callNumber, sheets, rows, reason, proposal, moreProposals = [] } = finding;
  const place = sheets ? `${sheets.join(', ')}: ${rows.join(', ')}` : rows.join(', ');
  const line = `  ${callNumber}  [${place}]  ${reason}`;
  if (!proposal) return line;
  const proposed = [proposal, ...moreProposals].map((one) => one.callNumber);
  return `${line} ${cliTexts.proposal[language](proposed.join('; '))}`;
}

function linesOf({ items, unclassed, findings }: Audited, language: Language): string[] {
  const byKind = groupBy(findings, ({ code }) => findingNames[code][language]);
  return [
    cliTexts.audited[language](items, findings.length),
    ...leftAlone(unclassed, language),
    ...[...byKind].flatMap(([name, ofKind]) => [
      `\n${name} (${ofKind.length})`,
      ...ofKind.map((finding) => lineOf(finding, language)),
    ]),
  ];
}

export const auditCommand: Command = {
  summary: {
    es: 'busca signaturas duplicadas y errores en un catálogo',
    en: 'finds duplicates and faults in a catalogue',
  },
  help: auditHelp,
  flags: COLLECTION_FLAGS,
  async run(invocation) {
    const { flags, language } = invocation;
    tuneForShortRun();
    const catalogue = catalogueAt(onlyFile(invocation, auditHelp), invocation);
    const { report, changes } = auditWithChanges(catalogue, optionsOf(invocation));
    const written: string[] = [];
    if (typeof flags.output === 'string') {
      const mended = changes();
      writeCopy(flags.output, catalogue, mended, language);
      written.push(`\n${auditTexts.written[language](mended.size, flags.output)}`);
    }
    if (flags.json) printJson(report);
    else console.log([...linesOf(report, language), ...written].join('\n'));
    return EXIT.done;
  },
};
