import { formulateAll, writeBulk } from '../api/descriptor-list';
import { readVocabulary } from '../descriptors/files';
import { descriptor } from '../api/descriptor';
import { ALL_FIELDS, DESCRIPTOR_TYPES, type DescriptorRequest } from '../descriptors/types';
import { Vocabulary } from '../descriptors/vocabulary';
import { answering } from '../api/marks';
import { cliTexts } from '../locales/cli';
import { descriptorHelp, descriptorTexts } from '../locales/descriptors';
import { translate } from '../locales/language';
import { type Command, CommandError, EXIT } from './command';
import { accepted, readBytes } from './inputs';
import { answerLines } from './jsonl';

const flagFor = (field: string): string => field.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`);
const flagsOf = (type: 'string' | 'boolean', names: string[]): Command['flags'] =>
  Object.fromEntries(names.map((name) => [flagFor(name), { type }]));

export const descriptorCommand: Command = {
  summary: { es: 'formula o revisa un descriptor', en: 'formulates or checks an index heading' },
  help: descriptorHelp,
  flags: {
    ...flagsOf('string', ['type', 'vocabulary', 'file', ...ALL_FIELDS]),
    ...flagsOf('boolean', ['check', 'countable', 'json', 'jsonl']),
  },
  async run({ words, flags, language }) {
    const text = translate(descriptorTexts, language);
    const read = <Result extends object>(path: string, reader: (bytes: Uint8Array) => Result): Result =>
      accepted(
        answering({ language }, () => reader(readBytes(path, language))),
        path,
      );
    const vocabulary =
      typeof flags.vocabulary === 'string'
        ? new Vocabulary(read(flags.vocabulary, readVocabulary))
        : undefined;
    const options = { language, vocabulary };
    if (flags.jsonl) return answerLines((request) => descriptor(request, options), language);
    const type = DESCRIPTOR_TYPES.find((known) => known === (flags.type ?? 'person'));
    if (!type)
      throw new CommandError(cliTexts.badValue[language]('--type', DESCRIPTOR_TYPES.join(' ')), EXIT.usage);
    if (typeof flags.file === 'string') {
      process.stdout.write(writeBulk(read(flags.file, (bytes) => formulateAll(bytes, type, options))));
      return EXIT.done;
    }
    if (words.length === 0) throw new CommandError(descriptorHelp[language], EXIT.usage);

    const fields = Object.fromEntries(
      [...ALL_FIELDS, 'check', 'countable'].map((field) => [field, flags[flagFor(field)]]),
    );
    const answer = accepted(
      descriptor({ ...fields, text: words.join(' '), type } as DescriptorRequest, options),
    );
    const { breaks, steps, warnings, alternatives, similar } = answer;
    const lines = [
      answer.descriptor,
      ...(breaks ? [breaks.length > 0 ? text.breaks : text.sound] : []),
      ...(breaks ?? steps).map((step) => `  ${step.rule.padEnd(5)}${step.text}`),
      ...warnings.map((warning) => `! ${warning.rule.padEnd(5)}${warning.text}`),
      ...alternatives.map((other) => `${text.otherReading}: ${other}`),
      ...similar.map((other) => `${text.similar}: ${other}`),
    ];
    console.log(flags.json ? JSON.stringify(answer) : lines.join('\n'));
    return breaks?.length ? EXIT.refused : EXIT.done;
  },
};
