import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Language } from '../../locales/language';
import type { Settings } from '../../house/settings';
import { againstList, type LookUp, lookUp, type Query, subjectOf } from '../../extension/query';

/** The table answers at once, and the imported list a moment later. */
export function useLookUp(query: Query, language: Language, settings: Settings): LookUp | undefined {
  const unchecked = useMemo(
    () => (subjectOf(query) ? lookUp(query, language, settings) : undefined),
    [query, language, settings],
  );
  const [checked, setChecked] = useState<{ of: LookUp; result: LookUp }>();
  useLayoutEffect(() => {
    if (unchecked)
      void againstList(unchecked, language, settings).then(
        (found) => found.list && setChecked({ of: unchecked, result: found }),
      );
  }, [unchecked]);
  return checked && checked.of === unchecked ? checked.result : unchecked;
}
