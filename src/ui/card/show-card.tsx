import type { CardContent } from '../../extension/messages';
import { cardTexts } from '../../locales/ui/card';
import { Card } from './card';
import { floatCard } from './float-card';

export function showCard(content: CardContent): boolean {
  const { language } = content;
  return floatCard({ name: cardTexts.name[language], language }, (close) => (
    <Card content={content} onClose={close} />
  ));
}
