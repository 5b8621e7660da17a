// Turns Express's path patterns into OpenAPI's templates.

// In a template, a parameter stands between these two, since braces mean something else in a pattern.
const OPEN = '\u0001';
const CLOSE = '\u0002';
const MARKED = new RegExp(`${OPEN}(.*?)${CLOSE}`, 'g');

const NAME = String.raw`[$_\p{ID_Start}][$\p{ID_Continue}]*`;
const IN_EXPRESS_5 = new RegExp(String.raw`\\(.)|[:*](?:(${NAME})|"(.*?)")`, 'gu');
const IN_EXPRESS_4 = /\\(.)|([/.]?):(\w+)(?:\((?:[^()]|\([^()]*\))*\))?(\?)?|\*/g;

const marked = (name: string): string => OPEN + name + CLOSE;

/** With each optional group, and without. */
function expand(pattern: string): string[] {
  const group = /\{([^{}]*)\}/;
  return group.test(pattern) ? ['', '$1'].flatMap((part) => expand(pattern.replace(group, part))) : [pattern];
}

function inExpress4(pattern: string): string {
  let wildcards = 0;
  return pattern.replace(IN_EXPRESS_4, (_, escaped, before, name, optional) => {
    if (!name) return escaped ?? marked(String(wildcards++));
    return optional ? `{${before}${marked(name)}}` : before + marked(name);
  });
}

const inExpress5 = (pattern: string): string =>
  pattern.replace(IN_EXPRESS_5, (_, escaped, name, quoted) => escaped ?? marked(name ?? quoted));

/** The paths that a pattern stands for, such as `/items` and `/items/{id}`. The root is `''`. */
export function templatesOf(pattern: string, isExpress5: boolean): string[] {
  const templates = expand((isExpress5 ? inExpress5 : inExpress4)(pattern));
  return [...new Set(templates.map((template) => template.replace(MARKED, '{$1}').replace(/\/$/, '')))];
}

export const namesIn = (template: string): string[] => Array.from(template.matchAll(/\{(.*?)\}/g), ([, name]) => name!);

const FIRST_SAMPLE = 7_000_000;

/** A path that fits a template, with a number of its own for each parameter. */
export function sampleOf(template: string): string {
  let next = FIRST_SAMPLE;
  return template.replace(/\{.*?\}/g, () => String(next++));
}

/** The parameter that a part of a template's sample stands for. */
export const nameOfSample = (template: string, part: unknown): string | undefined =>
  namesIn(template)[Number(part) - FIRST_SAMPLE];
