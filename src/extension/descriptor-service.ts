/** The background's side of the descriptor form, wherever that is shown. */
import { descriptor } from '../api/descriptor';
import { Vocabulary } from '../descriptors/vocabulary';
import { descriptorTexts } from '../locales/descriptors';
import { onMessage } from './messages';
import { currentSettings } from './settings-store';
import { changeTerms, loadTerms, watchTerms } from './vocabulary-store';

export function registerDescriptorService(): void {
  let loading: Promise<Vocabulary | Error> | undefined;
  const forget = (): void => (loading = undefined);
  watchTerms(forget);
  onMessage('descriptor', async ({ data: { request, language } }) => {
    const vocabulary = await (loading ??= loadTerms().then(
      (terms) => new Vocabulary(terms),
      (error: Error) => error,
    ));
    const { settings } = await currentSettings();
    if (!(vocabulary instanceof Error)) return descriptor(request, { language, settings, vocabulary });
    const answer = descriptor(request, { language, settings });
    if ('warnings' in answer)
      answer.warnings.push({
        rule: 'V',
        code: 'unreadable',
        text: descriptorTexts.vocabularyFailed[language](vocabulary.message),
      });
    return answer;
  });
  onMessage('acceptTerm', ({ data }) =>
    changeTerms((terms) => new Vocabulary([...terms, data]).terms).then(forget),
  );
}
