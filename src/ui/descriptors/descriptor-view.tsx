/** The form in the popup, with the styles that a page's card gets inline. */
import type { VNode } from 'preact';
import { DescriptorForm } from './descriptor-form';
import '../choices.css';

export function DescriptorView({ text }: { text: string }): VNode {
  return <DescriptorForm start={{ text }} />;
}
