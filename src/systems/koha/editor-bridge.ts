/**
 * The advanced editor's text is in a CodeMirror object that only the page's own world can see.
 * The two worlds talk through events on its element. The page gains nothing by them: the editor is its own.
 */

const [READ, TEXT, REPLACE] = ['malaga-editor-read', 'malaga-editor-text', 'malaga-editor-replace'];

interface Position {
  line: number;
  ch: number;
}

interface CodeMirror {
  getValue(): string;
  posFromIndex(index: number): Position;
  replaceRange(text: string, from: Position, to: Position, origin: string): void;
}

/** Runs in the page's world. */
export function serveEditor(): void {
  const editorOf = ({ target }: Event): CodeMirror | undefined =>
    (target as { CodeMirror?: CodeMirror } | null)?.CodeMirror;
  document.addEventListener(
    READ,
    (event) => event.target?.dispatchEvent(new CustomEvent(TEXT, { detail: editorOf(event)?.getValue() })),
    true,
  );
  document.addEventListener(
    REPLACE,
    (event) => {
      const [editor, [text, from, to]] = [
        editorOf(event),
        JSON.parse((event as CustomEvent<string>).detail) as [string, number, number],
      ];
      editor?.replaceRange(text, editor.posFromIndex(from), editor.posFromIndex(to), 'marcAware');
    },
    true,
  );
}

export function readEditor(element: Element): string {
  let text: unknown;
  const listener = (event: Event): void => void (text = (event as CustomEvent).detail);
  element.addEventListener(TEXT, listener);
  element.dispatchEvent(new CustomEvent(READ));
  element.removeEventListener(TEXT, listener);
  return typeof text === 'string' ? text : '';
}

export function replaceInEditor(element: Element, text: string, from: number, to: number): void {
  element.dispatchEvent(new CustomEvent(REPLACE, { detail: JSON.stringify([text, from, to]) }));
}
