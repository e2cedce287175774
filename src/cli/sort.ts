import { buffer } from 'node:stream/consumers';
import { sort, type SortRequest } from '../api/marks';
import { sortHelp } from '../locales/cli';
import { decodeText } from '../records/decode';
import { type Command, EXIT } from './command';
import { accepted, optionsOf, SETTINGS_FLAGS } from './inputs';
import { answerLines } from './jsonl';

export const sortCommand: Command = {
  summary: { es: 'pone signaturas en el orden del estante', en: 'puts call numbers in shelf order' },
  help: sortHelp,
  flags: { ...SETTINGS_FLAGS, scheme: { type: 'string' }, jsonl: { type: 'boolean' } },
  async run(invocation) {
    const { words, flags, language } = invocation;
    const options = optionsOf(invocation);
    if (flags.jsonl) return answerLines((request) => sort(request, options), language);
    const given =
      words.length > 0
        ? words
        : decodeText(await buffer(process.stdin))
            .split(/[\r\n]+/)
            .filter((line) => line.trim());
    const { callNumbers } = accepted(
      sort({ callNumbers: given, scheme: flags.scheme as SortRequest['scheme'] }, options),
    );
    if (callNumbers.length > 0) console.log(callNumbers.join('\n'));
    return EXIT.done;
  },
};
