import type { Note, NoteValues } from '../../notation/notes';
import type { Refused } from '../../notation/refusal';
import type { Answer, ExplainedAnswer, Refusal } from '../../notation/types';
import type { Language } from '../language';
import { sentence, type Sentences } from '../sentences';
import { entrySentences } from './entry';
import { errorSentences } from './errors';
import { pucpSentences } from './pucp';
import { shelfSentences } from './shelf';
import { tableSentences } from './table';

const SENTENCES: Sentences<keyof NoteValues> = {
  ...entrySentences,
  ...tableSentences,
  ...pucpSentences,
  ...shelfSentences,
};

/** Gives each of the engine's notes its sentence. */
export function explain(answer: Answer, language: Language): ExplainedAnswer {
  const withText = <N extends Note>(note: N): N & { text: string } => ({
    ...note,
    text: sentence(SENTENCES[note.code as keyof NoteValues][language], note.values),
  });
  return {
    ...answer,
    summary: withText(answer.summary),
    steps: answer.steps.map(withText),
    warnings: answer.warnings.map(withText),
    alternatives: answer.alternatives.map((alternative) => ({
      ...alternative,
      reason: withText(alternative.reason),
    })),
  };
}

export function explainRefusal({ code, values }: Refused, language: Language): Refusal {
  return { error: { code, message: sentence(errorSentences[code][language], values) } };
}
