import type { VNode } from 'preact';
import { tableNews } from '../api/following';
import type { Lesson } from '../extension/lessons';
import { houseOf } from '../house/house';
import { followsLibrary, type Settings } from '../house/settings';
import { optionsTexts } from '../locales/ui/options';
import { verdictSentences } from '../locales/verdict';
import { useLanguage, useText } from './text';

const keepPercentsWhole = (sentence: string): string => sentence.replaceAll(' %', '\u00a0%');

/** What a list or a catalogue has taught, unless a setting overrules it. */
export function LessonSentences({ lesson, settings }: { lesson: Lesson; settings: Settings }): VNode {
  const [text, language] = [useText(optionsTexts), useLanguage()];
  const { learnt, catalogue } = lesson;
  const house = houseOf(settings, catalogue);
  if (!followsLibrary(house.style)) return <p class="notice">{text.notFollowed}</p>;
  const [shown, ...habits] = verdictSentences(learnt, language);
  // A table that a person has chosen takes the place of the one that the books show.
  const { verdict } = tableNews({ learnt, total: learnt.items }, house, language);
  return (
    <>
      <p class="lead">{keepPercentsWhole(verdict)}</p>
      {verdict === shown && (
        <ul class="points">
          {habits.map((habit) => (
            <li>{habit}</li>
          ))}
        </ul>
      )}
    </>
  );
}
