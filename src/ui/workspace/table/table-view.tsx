import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { learntOf, learntOrigins } from '../../../extension/learnt-store';
import { learntTableTexts } from '../../../locales/ui/learnt-table';
import { verdictSentences } from '../../../locales/verdict';
import type { Learnt } from '../../../notation/follow/learnt';
import { SelectField } from '../../fields';
import { Card } from '../../page';
import { useLanguage, useText } from '../../text';
import type { Desk } from '../desk';
import { TableCard } from './table-card';
import { TableChoice } from './table-choice';

/** In place of a catalogue's origin. */
const THE_LIST = '';

/** What the imported list, or a live catalogue, has shown of the library's table. */
export function TableView({ desk }: { desk: Desk }): VNode {
  const [text, language] = [useText(learntTableTexts), useLanguage()];
  const { client, run, list, hasNoList, settings } = desk;
  const [asked, setAsked] = useState(new URLSearchParams(location.search).get('catalogue') ?? undefined);
  const [origins, setOrigins] = useState<string[]>();
  const [found, setFound] = useState<{ catalogue: string; learnt?: Learnt }>();
  const catalogue = asked ?? (hasNoList ? origins?.[0] : undefined) ?? THE_LIST;

  useEffect(() => run(async () => setOrigins(await learntOrigins())), []);
  useEffect(() => {
    let isWanted = true;
    run(async () => {
      const learnt = catalogue ? (await learntOf(catalogue))?.learnt : list && (await client.call('learnt'));
      if (isWanted) setFound({ catalogue, learnt });
    });
    return () => void (isWanted = false);
  }, [catalogue, list, settings.tables, settings.style.table, settings.style.profile]);

  const isListAwaited = catalogue === THE_LIST && !hasNoList && !found?.learnt;
  if (!origins || found?.catalogue !== catalogue || isListAwaited) return <></>;

  function choose(next: string): void {
    const query = new URLSearchParams({ view: 'table', ...(next && { catalogue: next }) });
    history.replaceState(null, '', `?${query}`);
    setAsked(next);
  }
  const sources = [
    ...(list ? [[THE_LIST, text.importedList(list.name)] as const] : []),
    ...[...new Set([...origins, catalogue])].filter(Boolean).map((origin) => [origin, origin] as const),
  ];
  const whose = sources.find(([one]) => one === catalogue)?.[1] ?? '';
  const { learnt } = found;
  const [verdict, ...habits] = learnt ? verdictSentences(learnt, language) : [];
  return (
    <>
      <Card title={text.verdict}>
        {sources.length === 1 && <p class="muted">{whose}</p>}
        {sources.length > 1 && (
          <div class="row">
            <SelectField label={text.source} value={catalogue} options={sources} onChange={choose} />
          </div>
        )}
        {learnt ? (
          <>
            <p class="verdict">{verdict}</p>
            <ul class="habits">
              {habits.map((habit) => (
                <li>{habit}</li>
              ))}
            </ul>
            <TableChoice key={catalogue} desk={desk} learnt={learnt} catalogue={catalogue} />
          </>
        ) : (
          <p class="muted">{catalogue ? text.unknownCatalogue(catalogue) : text.nothingYet}</p>
        )}
      </Card>
      {learnt?.table && (
        <TableCard key={catalogue} desk={desk} source={learnt.table} verdict={learnt.verdict} whose={whose} />
      )}
    </>
  );
}
