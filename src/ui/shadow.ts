import { render, type ComponentChild } from 'preact';
import answerCss from './answer/answer.css?inline';
import { themeBehind } from './page-theme';
import themeCss from './theme.css?inline';

export interface ShadowMount {
  host: HTMLElement;
  unmount: () => void;
}

interface ShadowOptions {
  tagName: string;
  /** Added after the theme and the answer's styles, which are always there. */
  css: string;
  /** The page's element whose background decides between light and dark. */
  beside: Element;
}

/** A page's content security policy governs neither of these two ways. */
function addStyles(root: ShadowRoot, css: string): void {
  try {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [sheet];
  } catch {
    // Firefox keeps adopted sheets from content scripts, but lets their style elements through.
    const style = document.createElement('style');
    style.textContent = css;
    root.append(style);
  }
}

/** Draws in an open shadow root. The caller puts the host in the page. */
export function mountInShadow({ tagName, css, beside }: ShadowOptions, content: ComponentChild): ShadowMount {
  const host = document.createElement(tagName);
  host.dataset.theme = themeBehind(beside);
  const root = host.attachShadow({ mode: 'open' });
  addStyles(root, themeCss + answerCss + css);

  const container = document.createElement('div');
  container.style.display = 'contents';
  root.append(container);
  render(content, container);

  return {
    host,
    unmount: () => {
      render(null, container);
      host.remove();
    },
  };
}
