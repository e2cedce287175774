import { labels } from '../api/labels';
import { labelsHelp } from '../locales/cli';
import { type Command, EXIT } from './command';
import { accepted, callNumbersAt, IMPORT_FLAGS, onlyFile } from './inputs';

export const labelsCommand: Command = {
  summary: { es: 'parte signaturas en las líneas de su tejuelo', en: 'splits call numbers into label lines' },
  help: labelsHelp,
  flags: { ...IMPORT_FLAGS, json: { type: 'boolean' } },
  async run(invocation) {
    const { flags, language } = invocation;
    const source = callNumbersAt(onlyFile(invocation, labelsHelp), invocation);
    const result = accepted(labels(source, { language }));
    console.log(
      flags.json ? JSON.stringify(result) : result.labels.map(({ lines }) => lines.join('\n')).join('\n\n'),
    );
    return EXIT.done;
  },
};
