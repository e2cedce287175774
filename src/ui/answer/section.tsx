import type { ComponentChildren, VNode } from 'preact';

export function Section({ title, children }: { title: string; children: ComponentChildren }): VNode {
  return (
    <section class="section">
      <h2 class="eyebrow">{title}</h2>
      {children}
    </section>
  );
}
