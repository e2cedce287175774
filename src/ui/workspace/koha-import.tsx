import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import { readClassRange } from '../../systems/koha/class-range';
import { failureOf } from '../../systems/request';
import { patternFor } from '../../extension/sites';
import { wholeTitle } from '../../fill/shelf-items';
import { importTexts } from '../../locales/ui/import';
import { failureTexts } from '../../locales/ui/panel';
import { writeHoldings } from '../../records/catalogue/write-holdings';
import { webAddress } from '../address';
import { TextField } from '../fields';
import { Card } from '../page';
import { useText } from '../text';
import type { Desk } from './desk';

export function KohaImport({
  run,
  onFile,
}: {
  run: Desk['run'];
  onFile: (file: File) => Promise<void>;
}): VNode {
  const [text, failures] = [useText(importTexts), useText(failureTexts)];
  const [typed, setTyped] = useState({ address: '', from: '', to: '' });

  function read(event: Event): void {
    event.preventDefault();
    run(async (signal, progress) => {
      const address = webAddress(typed.address);
      if (!address) throw new Error(text.badAddress);
      if (!(await browser.permissions.request({ origins: [patternFor(address.origin)] })))
        throw new Error(text.denied);
      const items = await readClassRange(address, typed.from, typed.to, signal, progress).catch(
        (error: unknown) => {
          const { cause, status } = failureOf(error);
          throw new Error(status === 400 ? text.tooOld : text.kohaFailed(failures[cause]));
        },
      );
      if (items.length === 0) throw new Error(text.nothingInRange);
      const csv = writeHoldings(
        items.map((item) => ({ ...item, title: wholeTitle(item) })),
        'csv',
      );
      await onFile(new File([csv], `${`Koha ${typed.from}-${typed.to}`.replace(/ -$/, '')}.csv`));
    });
  }
  const field = (name: keyof typeof typed, label: string): VNode => (
    <TextField
      label={label}
      value={typed[name]}
      onChange={(value) => setTyped({ ...typed, [name]: value })}
    />
  );
  return (
    <Card title={text.fromKoha}>
      <p class="muted">{text.kohaHelp}</p>
      <form class="row" onSubmit={read}>
        {field('address', text.address)}
        {field('from', text.from)}
        {field('to', text.to)}
        <button>{text.readKoha}</button>
      </form>
    </Card>
  );
}
