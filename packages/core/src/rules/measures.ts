export function countCodePoints(text: string): number {
  let count = text.length;
  for (let index = 0; index < text.length; index++)
    if (text.charCodeAt(index) >= 0xd800 && text.codePointAt(index)! > 0xffff) count--;
  return count;
}

let segmenter: Intl.Segmenter | undefined;
const WINDOW = 128;

/**
 * Splits text into graphemes. It works on a small window at a time, since V8 copies the whole text for every segment.
 */
export function graphemesOf(text: string): string[] {
  // Below U+0300, the only grapheme with two characters is `\r\n`.
  if (!/\r|[\u0300-\uffff]/.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  const graphemes: string[] = [];
  for (let from = 0, width = WINDOW; from < text.length; ) {
    const start = from;
    const to = start + width + (text.codePointAt(start + width - 1)! > 0xffff ? 1 : 0);
    for (const { segment } of segmenter.segment(text.slice(start, to))) {
      // The window's last grapheme may continue past it.
      if (from + segment.length === to && to < text.length) break;
      graphemes.push(segment);
      from += segment.length;
      if (width > WINDOW) break;
    }
    // A grapheme longer than the window needs a wider one.
    width = from === start ? width * 2 : WINDOW;
  }
  return graphemes;
}

export const MEASURES = {
  graphemes: (text: string): number => graphemesOf(text).length,
  bytes: (text: string): number => new TextEncoder().encode(text).length,
  words: (text: string): number => text.match(/\S+/g)?.length ?? 0,
};
