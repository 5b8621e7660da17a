import { textMatching } from './sample-text.js';

// Turns Express's path patterns into templates. In a template a parameter stands between two marks, since braces mean
// something else in a pattern. After a third mark comes the RegExp that it must match, encoded.

const [OPEN, MATCHES, CLOSE] = ['\u0001', '\u0002', '\u0003'];
const MARKED = new RegExp(`${OPEN}(.*?)${MATCHES}(.*?)${CLOSE}`, 'g');
/** Stands for what OpenAPI cannot spell. */
const UNSPELT = '\u0004';

const NAME = String.raw`[$_\p{ID_Start}][$\p{ID_Continue}]*`;
const IN_EXPRESS_5 = new RegExp(String.raw`\\(.)|[:*](?:(${NAME})|"(.*?)")`, 'gu');
const IN_EXPRESS_4 = /\\(.)|([/.]?):(\w+)(?:\(((?:[^()]|\([^()]*\))*)\))?(\?)?|\(\.?\*\)|[*?+()[\]{}|^$]/g;

const marked = (name: string, regExp = ''): string => OPEN + name + MATCHES + encodeURIComponent(regExp) + CLOSE;

const literal = (escaped: string): string => (escaped === '{' || escaped === '}' ? UNSPELT : escaped);

/** With each optional group, and without. */
function expand(pattern: string): string[] {
  const group = /\{([^{}]*)\}/;
  return group.test(pattern) ? ['', '$1'].flatMap((part) => expand(pattern.replace(group, part))) : [pattern];
}

/** Express 4 takes all but a few characters as those of a RegExp. */
function inExpress4(pattern: string): string {
  let wildcards = 0;
  return pattern
    .replace(/^\^|(?<!\\)\$$|(?<=\/)\?\$?$/g, '')
    .replace(IN_EXPRESS_4, (found, escaped, before, name, regExp, optional) => {
      if (escaped) return /\w/.test(escaped) ? UNSPELT : literal(escaped);
      if (!name) return found.includes('*') ? marked(String(wildcards++)) : UNSPELT;
      return optional ? `{${before}${marked(name, regExp)}}` : before + marked(name, regExp);
    });
}

const inExpress5 = (pattern: string): string =>
  pattern.replace(IN_EXPRESS_5, (_, escaped, name, quoted) => (escaped ? literal(escaped) : marked(name ?? quoted)));

/**
 * The templates that a pattern stands for, such as `/items` and `/items/{id}`. The root is `''`. `undefined` if OpenAPI
 * cannot spell it.
 */
export function templatesOf(pattern: unknown, isExpress5: boolean, isStrict = false): string[] | undefined {
  const whole = typeof pattern === 'string' ? (isExpress5 ? inExpress5 : inExpress4)(pattern) : UNSPELT;
  if (whole.includes(UNSPELT)) return undefined;
  return [
    ...new Set(
      expand(whole).map((template) => template.replace(/^(?!\/)/, '/').replace(isStrict ? /^\/$/ : /\/$/, '')),
    ),
  ];
}

export const namesIn = (template: string): string[] => Array.from(template.matchAll(MARKED), ([, name]) => name!);

/** A template as text, with one text for each parameter. */
export function fill(template: string, texts: readonly string[]): string {
  let at = 0;
  return template.replace(MARKED, () => texts[at++] ?? '');
}

/** For messages. */
export const asPattern = (template: string): string => template.replace(MARKED, ':$1') || '/';

const FIRST_SAMPLE = 7_000_000;

/** A value for each parameter: a number of its own, unless its RegExp asks for something else. */
export const samplesIn = (template: string): string[] =>
  Array.from(template.matchAll(MARKED), ([, , regExp], at) =>
    textMatching(decodeURIComponent(regExp!), String(FIRST_SAMPLE + at)),
  );

/** A path that fits a template. */
export const sampleOf = (template: string): string => fill(template, samplesIn(template));
