import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { onMessage } from '../src/extension/messages';
import { showCard } from '../src/ui/card/show-card';

// The context menu injects this once for each card.
export default defineUnlistedScript(() => {
  const stopListening = onMessage('showCard', ({ data }) => {
    stopListening();
    return showCard(data);
  });
});
