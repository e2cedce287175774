import type { VNode } from 'preact';
import { listName, whyUnread } from '../../extension/list-check';
import { followsLibrary, type Settings } from '../../house/settings';
import { optionsTexts } from '../../locales/ui/options';
import { LessonSentences } from '../lesson';
import { Alert, Card } from '../page';
import { useLanguage, useText } from '../text';
import type { Lessons } from './use-lessons';

const hostOf = (origin = ''): string => origin.replace(/^\w+:\/\//, '');

export function Learnt({ lessons, settings }: { lessons?: Lessons; settings: Settings }): VNode {
  const [text, language] = [useText(optionsTexts), useLanguage()];
  const { all = [], listFailure } = lessons ?? {};
  return (
    <Card title={text.learnt}>
      <Alert message={listFailure ? whyUnread(listFailure, language) : undefined} />
      {all.map((lesson) => (
        <div class="lesson">
          <h3 class="muted">
            {lesson.list ? listName(lesson.list, language) : text.ofCatalogue(hostOf(lesson.catalogue))}
          </h3>
          <LessonSentences lesson={lesson} settings={settings} />
        </div>
      ))}
      {all.length > 0 && (
        <p>
          <a href="/workspace.html?view=table">{text.seeLearnt}</a>
        </p>
      )}
      {lessons && all.length === 0 && (
        <>
          <p class="lead">{text.nothingLearnt}</p>
          <p>
            {followsLibrary(settings.style) ? text.howItLearns : text.notFollowed}{' '}
            <a href="/welcome.html">{text.firstSteps}</a>
          </p>
        </>
      )}
    </Card>
  );
}
