/** PMB's item form, which shows its book only as text above the fields. */
import type { Adapter, SystemForm } from '../../adapter';
import { all, textAt, type TextField } from '../../dom';
import { fieldCell, type Slot, wholeSlot } from '../../slots';
import { pmbCatalogue } from './catalogue';
import { bookUnder, volumeIn } from './description';

const selectors = {
  callNumber: 'form[name=expl] input#f_ex_cote',
  heading: 'div.row > b:has(a[href*="categ=modif"])',
  title: 'form#notice #f_tit1',
  author: 'form#notice input[name=f_aut0]',
  class: 'form#notice #f_indexint',
};

const parameter = (name: string, search = location.search): string | undefined =>
  new URLSearchParams(search).get(name) ?? undefined;

/** A new item comes with the class and `VAR` for its author, or `OLL 2` for its title and volume. They are no prefix and no mark. */
function slotOf(field: TextField, volume = ''): Slot {
  const slot = wholeSlot(fieldCell(field));
  if (parameter('categ') !== 'expl_create') return slot;
  const offered = field.defaultValue.replace(/\s+/g, ' ');
  const ofTitle = offered.endsWith(` ${volume}`) && / \S{1,3}$/.exec(offered.slice(0, -volume.length - 1));
  const letters = (ofTitle ? offered.slice(ofTitle.index) : / \p{Lu}{1,3}$/u.exec(offered)?.[0])?.trimEnd();
  const read = (): string => {
    const value = field.value.trimEnd();
    return letters && value.endsWith(letters) ? value.slice(0, -letters.length) : field.value;
  };
  return { ...slot, read };
}

function itemForm(field: TextField): SystemForm {
  const heading = document.querySelector(selectors.heading);
  const volume = heading ? volumeIn(heading) : undefined;
  return {
    ...pmbCatalogue,
    anchor: field,
    slot: slotOf(field, volume),
    facts: () => ({
      book: heading ? bookUnder(heading) : undefined,
      volume,
      recordId: heading ? parameter('id') : undefined,
      // The page's own address names an item also when that is only being duplicated.
      itemId: parameter('expl_id', field.form?.getAttribute('action') ?? ''),
    }),
  };
}

export const pmb: Adapter = {
  name: 'PMB',
  selectors,
  find: () => all<TextField>(selectors.callNumber).map(itemForm),
  viewed() {
    const [id, title] = [parameter('id'), textAt(selectors.title)];
    // `HB 159 - Economía`
    const [number] = textAt(selectors.class)?.split(' - ') ?? [];
    return id && title ? { id, book: { title, author: textAt(selectors.author), class: number } } : undefined;
  },
};
