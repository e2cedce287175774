import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { cliTexts } from '../locales/cli';
import { type Language, languageOf, translate } from '../locales/language';
import { type Command, CommandError, EXIT, type Invocation } from './command';
import { readyForFiles } from './inputs';

/** Only the one that runs is loaded, with its own tables. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['mark', async () => (await import('./mark')).markCommand],
  ['sort', async () => (await import('./sort')).sortCommand],
  ['classify', async () => (await import('./classify')).classifyCommand],
  ['descriptor', async () => (await import('./descriptor')).descriptorCommand],
  ['learn', async () => (await import('./learn')).learnCommand],
  ['audit', async () => (await import('./audit')).auditCommand],
  ['assign', async () => (await import('./assign')).assignCommand],
  ['labels', async () => (await import('./labels')).labelsCommand],
]);

const COMMON_FLAGS = { help: { type: 'boolean', short: 'h' }, lang: { type: 'string' } } as const;

/** `help mark` and `--lang en mark` are read as `mark --help` and `mark --lang en`. */
function commandFirst(words: string[]): string[] {
  const { tokens } = parseArgs({ args: words, options: COMMON_FLAGS, strict: false, tokens: true });
  const at = tokens.find((token) =>
    token.kind === 'option' ? !(token.name in COMMON_FLAGS) : words[token.index] !== 'help',
  )?.index;
  const opening = words.slice(0, at).map((word) => (word === 'help' ? '--help' : word));
  return at === undefined ? ['--help', ...opening] : [...words.slice(at), ...opening];
}

export async function run(words: string[]): Promise<number> {
  const [name = '', ...args] = commandFirst(words);
  const { lang } = parseArgs({ args: [name, ...args], options: COMMON_FLAGS, strict: false }).values;
  const language = languageOf(typeof lang === 'string' ? lang : process.env.MALAGA_LANG);
  const text = translate(cliTexts, language);
  const command = await COMMANDS.get(name)?.();
  try {
    if (name === '--version') console.log(version);
    else if (name === '--help') console.log(await overview(language));
    else if (!command)
      throw new CommandError(`${text.unknownCommand(name)}\n\n${await overview(language)}`, EXIT.usage);
    else {
      const invocation = parse(name, command, args, language);
      if (!invocation.flags.help) return await readyForFiles(invocation).then(() => command.run(invocation));
      console.log(command.help[language]);
    }
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    console.error(error.message);
    return error.exitCode;
  }
}

function parse(name: string, command: Command, args: string[], language: Language): Invocation {
  const options: Command['flags'] = { ...COMMON_FLAGS, ...command.flags };
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const text = translate(cliTexts, language);
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const type = options[token.name]?.type;
    if (!type) throw new CommandError(text.unknownFlag(token.rawName, name), EXIT.usage);
    if (type === 'string' && (token.value === undefined || token.value.startsWith('--')))
      throw new CommandError(text.missingValue(token.rawName), EXIT.usage);
  }
  return { words: positionals, flags: values, language };
}

async function overview(language: Language): Promise<string> {
  const list = await Promise.all(
    [...COMMANDS].map(async ([name, load]) => `  ${name.padEnd(12)}${(await load()).summary[language]}`),
  );
  return translate(cliTexts, language).overview(list.join('\n'));
}
