interface Shade {
  /** From 0, black, to 1, white. */
  lightness: number;
  opacity: number;
}

/** Reads a computed colour, which keeps the colour space that the page wrote it in. */
function shadeOf(color: string): Shade {
  const numbers = color.match(/(?<![a-z\d])[\d.]+(?:e-\d+)?/g)?.map(Number) ?? [];
  const [first = 0, second = 0, third = 0, opacity = 1] = numbers;
  if (color.startsWith('okl')) return { lightness: first, opacity };
  if (color.startsWith('l')) return { lightness: first / 100, opacity };
  const luma = 0.299 * first + 0.587 * second + 0.114 * third;
  return { lightness: color.startsWith('rgb') ? luma / 255 : luma, opacity };
}

/** The theme that suits the background behind an element, whatever the system prefers. */
export function themeBehind(element: Element): 'light' | 'dark' {
  for (let ancestor: Element | null = element; ancestor; ancestor = ancestor.parentElement) {
    const { lightness, opacity } = shadeOf(getComputedStyle(ancestor).backgroundColor);
    if (opacity > 0.5) return lightness < 0.5 ? 'dark' : 'light';
  }
  // Nothing is painted, so the browser's canvas shows: light text means that it is dark.
  return shadeOf(getComputedStyle(element).color).lightness > 0.5 ? 'dark' : 'light';
}
