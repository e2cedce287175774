import type { Sought } from '../collection/own-classes';
import type { ClassOffer } from '../extension/class-offer';
import { sendMessage } from '../extension/messages';
import type { SystemForm } from './adapter';

/** From the page's catalogue where it can be searched, and from the imported list. */
export async function offerOwnClasses(form: SystemForm, sought: Sought): Promise<ClassOffer> {
  const items = form.readSimilar
    ? await form.readSimilar(await sendMessage('similarQuery', sought)).catch(() => undefined)
    : [];
  const { classes, isPartial } = await sendMessage('ownClasses', { sought, items: items ?? [] });
  return { classes, isPartial: isPartial || !items };
}
