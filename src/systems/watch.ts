// The pause after each look is this many times what the look cost, which keeps watching under 1% of a page's time.
const REST_FACTOR = 160;
const [SHORTEST_REST_MS, LONGEST_REST_MS] = [25, 1000];

/** Calls `scan` whenever the page's fields, or the controls beside them, may have changed. It says whether a control came or went. */
export function watchForms(scan: () => boolean): void {
  const watched = [
    ...['input', 'textarea', 'malaga-control'].map((tag) => document.getElementsByTagName(tag)),
    document.getElementsByClassName('itemcallnumber'),
  ];
  let known: Element[] = [];
  let address = '';
  let resting = false;
  let pending = false;
  let meanCost = 0;

  function hasChanged(): boolean {
    let at = 0;
    for (const collection of watched)
      for (const element of collection) if (element !== known[at++]) return true;
    return at !== known.length || address !== location.href;
  }

  function rescan(): boolean {
    const changed = scan();
    known = watched.flatMap((collection) => [...collection]);
    address = location.href;
    return changed;
  }

  function look(): void {
    const start = performance.now();
    const foundWork = hasChanged() && rescan();
    // A mean, because the clock is coarse. Drawing a control is not watching, and should not delay the next.
    if (!foundWork) meanCost += (Math.min(performance.now() - start, 4 * meanCost + 0.2) - meanCost) / 8;
    resting = true;
    pending = false;
    // Watching for one change only: a busy page would otherwise queue a record for every one of them.
    observer.observe(document, { childList: true, subtree: true });
    setTimeout(
      () => {
        resting = false;
        if (pending) look();
      },
      Math.min(LONGEST_REST_MS, Math.max(SHORTEST_REST_MS, meanCost * REST_FACTOR)),
    );
  }

  const observer = new MutationObserver(() => {
    observer.disconnect();
    pending = true;
    if (!resting) look();
  });
  // Typing changes no element, and neither does a record that is only displayed.
  for (const type of ['change', 'pointerdown'])
    document.addEventListener(type, ({ isTrusted }) => isTrusted && rescan(), {
      capture: true,
      passive: true,
    });
  rescan();
  observer.observe(document, { childList: true, subtree: true });
}
