import { assign } from '../api/assign-with-schedule';
import { assignHelp, cliTexts } from '../locales/cli';
import { translate } from '../locales/language';
import { COLLECTION_FLAGS, leftAlone } from './collection';
import { type Command, EXIT } from './command';
import { catalogueAt, onlyFile, optionsOf } from './inputs';
import { writeCopy } from './outputs';

export const assignCommand: Command = {
  summary: { es: 'da notación a los libros que no la tienen', en: 'marks the books that have no mark' },
  help: assignHelp,
  flags: COLLECTION_FLAGS,
  async run(invocation) {
    const { flags, language } = invocation;
    const text = translate(cliTexts, language);
    const catalogue = catalogueAt(onlyFile(invocation, assignHelp), invocation);
    const { items, unclassed, problems, changes } = assign(catalogue, optionsOf(invocation));
    if (typeof flags.output === 'string') writeCopy(flags.output, catalogue, changes, language);
    const lines = items
      .filter(({ status }) => status !== 'kept')
      .map(({ row, callNumber, author, title, error, warnings, suggestions = [] }) =>
        [
          `${row}`,
          error ? '-' : callNumber,
          author,
          title,
          error?.message,
          ...warnings,
          ...suggestions.map(({ notation }) => `${notation}?`),
        ]
          .filter(Boolean)
          .join('  '),
      );
    console.log(
      flags.json
        ? JSON.stringify({ items, unclassed, problems })
        : [
            ...lines,
            text.assigned(changes.size, lines.length - changes.size),
            ...leftAlone(unclassed, language),
          ].join('\n'),
    );
    return EXIT.done;
  },
};
