import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { changeSettings, type LoadedSettings } from '../../extension/settings-store';
import { profileTexts } from '../../locales/ui/settings';
import { welcomeTexts } from '../../locales/ui/welcome';
import { type Profile, PROFILES } from '../../notation/style';
import { styleOf } from '../../house/house';
import { BackupCard } from '../backup/backup-card';
import { TextField } from '../fields';
import { Outcome } from '../lookup/outcome';
import { lookUp } from '../../extension/query';
import { Card, SaveFailure } from '../page';
import { useLanguage, useText } from '../text';
import { useSettings } from '../use-settings';

export function Welcome({ start }: { start: LoadedSettings }): VNode {
  const [text, profiles, language] = [useText(welcomeTexts), useText(profileTexts), useLanguage()];
  const [{ settings }] = useSettings(start);
  const [name, setName] = useState('');
  const [failure, setFailure] = useState<Error>();
  const result = useMemo(
    () => (name.trim() ? lookUp({ text: name }, language, settings) : undefined),
    [name, language, settings],
  );
  const choose = (profile: Profile): void =>
    void changeSettings((own) => ({ ...own, style: { ...own.style, profile } })).catch(setFailure);

  return (
    <main class="page welcome stack">
      <Card title={text.tryIt}>
        <TextField label={text.name} hint={text.nameHint} value={name} onChange={setName} />
        <Outcome lookUp={result} />
      </Card>
      <Card title={text.code}>
        <div class="choices" role="radiogroup" aria-label={text.code}>
          {PROFILES.map((profile) => (
            <label class="check">
              <input
                type="radio"
                name="profile"
                checked={styleOf(settings).profile === profile}
                onChange={() => choose(profile)}
              />
              <span>
                <b>{profiles[profile]}.</b> {text[profile]}
              </span>
            </label>
          ))}
        </div>
        <SaveFailure failure={failure} />
        <p>
          {text.ownHabits} <a href="/options.html">{text.openOptions}</a>
        </p>
      </Card>
      <Card title={text.inCatalogue}>
        <p>{text.inKoha}</p>
        <p>{text.otherSystems}</p>
        <p>{text.elsewhere}</p>
      </Card>
      <BackupCard isNew />
    </main>
  );
}
