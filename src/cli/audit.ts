import { setFlagsFromString } from 'node:v8';
import { auditWithChanges, type Finding } from '../api/audit';
import { auditHelp, cliTexts } from '../locales/cli';
import { auditTexts, findingNames } from '../locales/findings';
import { translate } from '../locales/language';
import { groupBy } from '../text/collections';
import { COLLECTION_FLAGS, leftAlone } from './collection';
import { type Command, EXIT } from './command';
import { catalogueAt, onlyFile, optionsOf } from './inputs';
import { writeCopy } from './outputs';

/** An audit lasts seconds: too few for V8 to earn back inlining the rules, or recompiling what makes long-lived objects. */
function tuneForShortRun(): void {
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--no-allocation-site-pretenuring');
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
    const text = translate(cliTexts, language);
    tuneForShortRun();
    const catalogue = catalogueAt(onlyFile(invocation, auditHelp), invocation);
    const { report, changes } = auditWithChanges(catalogue, optionsOf(invocation));
    const written: string[] = [];
    if (typeof flags.output === 'string') {
      const mended = changes();
      writeCopy(flags.output, catalogue, mended, language);
      written.push(`\n${auditTexts.written[language](mended.size, flags.output)}`);
    }
    const proposed = ({ proposal, moreProposals = [] }: Finding): string =>
      proposal
        ? ` ${text.proposal([proposal, ...moreProposals].map(({ callNumber }) => callNumber).join('; '))}`
        : '';
    const sections = (): string[] =>
      [...groupBy(report.findings, ({ code }) => findingNames[code][language])].flatMap(
        ([name, findings]) => [
          `\n${name} (${findings.length})`,
          ...findings.map(
            (finding) =>
              `  ${finding.callNumber}  [${finding.sheets ? `${finding.sheets.join(', ')}: ` : ''}${finding.rows.join(', ')}]  ${finding.reason}${proposed(finding)}`,
          ),
        ],
      );
    console.log(
      flags.json
        ? JSON.stringify(report)
        : [
            text.audited(report.items, report.findings.length),
            ...leftAlone(report.unclassed, language),
            ...sections(),
            ...written,
          ].join('\n'),
    );
    return EXIT.done;
  },
};
