/** A web address as people paste or type one. */
export function webAddress(typed: string): URL | undefined {
  const text = typed.trim();
  const url = /^https?:\/\//i.test(text) ? text : `https://${text}`;
  return /\s/.test(text) || !URL.canParse(url) ? undefined : new URL(url);
}
