import { markOn } from '../api/answering';
import type { ExplainedAnswer, MarkRequest } from '../api/marks';
import { cliTexts, markHelp } from '../locales/cli';
import { type Language, translate } from '../locales/language';
import { type Command, CommandError, EXIT } from './command';
import { listOf, shelfOf } from '../collection/list';
import { catalogueAt, IMPORT_FLAGS, optionsOf, SETTINGS_FLAGS } from './inputs';
import { answerLines } from './jsonl';

// Each flag, and the request field that it sets.
const FIELDS: Record<string, keyof MarkRequest> = {
  type: 'authorType',
  title: 'title',
  class: 'class',
  language: 'language',
  year: 'year',
  publisher: 'publisher',
  volume: 'volume',
  copy: 'copy',
  profile: 'profile',
  kind: 'kind',
  about: 'about',
  'about-title': 'aboutTitle',
  editor: 'editor',
  'own-number': 'ownNumber',
  literature: 'literature',
};

export const markCommand: Command = {
  summary: { es: 'da la notación interna de un libro', en: 'gives a book’s author mark' },
  help: markHelp,
  flags: {
    ...Object.fromEntries(Object.keys(FIELDS).map((flag) => [flag, { type: 'string' }])),
    ...SETTINGS_FLAGS,
    ...IMPORT_FLAGS,
    catalogue: { type: 'string' },
    follow: { type: 'boolean' },
    'own-number': { type: 'boolean' },
    literature: { type: 'boolean' },
    json: { type: 'boolean' },
    jsonl: { type: 'boolean' },
  },
  async run(invocation) {
    const { words, flags, language } = invocation;
    const options = optionsOf(invocation);
    const shelf =
      typeof flags.catalogue === 'string'
        ? shelfOf(listOf(catalogueAt(flags.catalogue, invocation).holdings))
        : undefined;
    const markOne = (request: MarkRequest): ReturnType<typeof markOn> => markOn(shelf, request, options);
    const given = Object.fromEntries(Object.entries(FIELDS).map(([flag, field]) => [field, flags[flag]]));
    if (flags.jsonl) return answerLines(markOne, language);
    if (words.length === 0 && !flags.title && !flags.about)
      throw new CommandError(markHelp[language], EXIT.usage);

    const answer = markOne({ ...given, author: words.join(' ') });
    if (flags.json) console.log(JSON.stringify(answer));
    else if ('error' in answer) throw new CommandError(answer.error.message);
    else console.log(forPeople(answer, language));
    return 'error' in answer ? EXIT.refused : EXIT.done;
  },
};

function forPeople(
  { callNumber, steps, warnings, alternatives }: ExplainedAnswer,
  language: Language,
): string {
  const text = translate(cliTexts, language);
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];
  return [
    callNumber,
    ...section(
      text.warnings,
      warnings.map((warning) => warning.text),
    ),
    ...section(
      text.steps,
      steps.map((step) => `${step.text} (${step.source})`),
    ),
    ...section(
      text.alternatives,
      alternatives.map((other) => `${other.mark.padEnd(10)}${other.reason.text}`),
    ),
  ].join('\n');
}
