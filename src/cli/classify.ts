import { classify } from '../api/built-in-schedule';
import { requestOf } from '../api/classify';
import { classifyHelp } from '../locales/decimal';
import { type Command, CommandError, EXIT } from './command';
import { accepted } from './inputs';
import { answerLines } from './jsonl';

export const classifyCommand: Command = {
  summary: {
    es: 'sugiere o explica una clase de la cartilla de 1926',
    en: 'suggests or explains a class of the 1926 schedule',
  },
  help: classifyHelp,
  flags: { json: { type: 'boolean' }, jsonl: { type: 'boolean' } },
  async run({ words, flags, language }) {
    if (flags.jsonl) return answerLines((request) => classify(request, { language }), language);
    if (words.length === 0) throw new CommandError(classifyHelp[language], EXIT.usage);
    const answer = accepted(classify(requestOf(words.join(' ')), { language }));
    const lines = (answer.candidates ?? answer.parts ?? []).map((found) =>
      [found.notation.padEnd(14), found.caption, ...('warnings' in found ? found.warnings : [])].join('  '),
    );
    console.log(flags.json ? JSON.stringify(answer) : (answer.message ?? lines.join('\n')));
    return EXIT.done;
  },
};
