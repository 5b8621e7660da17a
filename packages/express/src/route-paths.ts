import { textMatching } from './sample-text.js';

// Converts Express's path patterns to templates. A template is a path with no optional parts, in which a parameter is
// written as OPEN, its name, MATCHES, its URL-encoded RegExp if any, and CLOSE. Control characters delimit it because
// braces mark an optional group in a pattern.

const [OPEN, MATCHES, CLOSE] = ['\u0001', '\u0002', '\u0003'];
const PARAMETER = new RegExp(`${OPEN}(.*?)${MATCHES}(.*?)${CLOSE}`, 'g');
/** Replaces syntax that an OpenAPI path cannot express. */
const UNSUPPORTED = '\u0004';

const NAME = String.raw`[$_\p{ID_Start}][$\p{ID_Continue}]*`;
const EXPRESS_5_SYNTAX = new RegExp(String.raw`\\(.)|[:*](?:(${NAME})|"(.*?)")`, 'gu');
const EXPRESS_4_SYNTAX = /\\(.)|([/.]?):(\w+)(?:\(((?:[^()]|\([^()]*\))*)\))?(\?)?|\(\.?\*\)|[*?+()[\]{}|^$]/g;

const parameter = (name: string, regExp = ''): string => OPEN + name + MATCHES + encodeURIComponent(regExp) + CLOSE;

const literal = (escaped: string): string => (escaped === '{' || escaped === '}' ? UNSUPPORTED : escaped);

/** `/a{/b}` gives `/a` and `/a/b`. */
function expandOptionalGroups(pattern: string): string[] {
  const group = /\{([^{}]*)\}/;
  return group.test(pattern)
    ? ['', '$1'].flatMap((replacement) => expandOptionalGroups(pattern.replace(group, replacement)))
    : [pattern];
}

/**
 * Marks the parameters of an Express 4 pattern, and turns `/:id?` into an optional group. Other RegExp syntax is
 * unsupported.
 */
function fromExpress4(pattern: string): string {
  let wildcards = 0;
  return pattern
    .replace(/^\^|(?<!\\)\$$|(?<=\/)\?\$?$/g, '')
    .replace(EXPRESS_4_SYNTAX, (found, escaped, before, name, regExp, optional) => {
      if (escaped) return /\w/.test(escaped) ? UNSUPPORTED : literal(escaped);
      if (!name) return found.includes('*') ? parameter(String(wildcards++)) : UNSUPPORTED;
      return optional ? `{${before}${parameter(name, regExp)}}` : before + parameter(name, regExp);
    });
}

const fromExpress5 = (pattern: string): string =>
  pattern.replace(EXPRESS_5_SYNTAX, (_, escaped, name, quoted) =>
    escaped ? literal(escaped) : parameter(name ?? quoted),
  );

/**
 * Returns the templates for a pattern: `/items{/:id}` gives one without the parameter and one with it. The root is
 * `''`. Returns `undefined` if OpenAPI cannot express the pattern.
 */
export function templatesOf(pattern: unknown, isExpress5: boolean, isStrict = false): string[] | undefined {
  const whole = typeof pattern === 'string' ? (isExpress5 ? fromExpress5 : fromExpress4)(pattern) : UNSUPPORTED;
  if (whole.includes(UNSUPPORTED)) return undefined;
  return [
    ...new Set(
      expandOptionalGroups(whole).map((template) =>
        template.replace(/^(?!\/)/, '/').replace(isStrict ? /^\/$/ : /\/$/, ''),
      ),
    ),
  ];
}

export const parameterNamesOf = (template: string): string[] =>
  Array.from(template.matchAll(PARAMETER), ([, name]) => name!);

/** Replaces a template's parameters with `texts`, in order. */
export function fillTemplate(template: string, texts: readonly string[]): string {
  let index = 0;
  return template.replace(PARAMETER, () => texts[index++] ?? '');
}

/** Writes a template as `/items/:id`, for messages. */
export const asPattern = (template: string): string => template.replace(PARAMETER, ':$1') || '/';

const FIRST_SAMPLE = 7_000_000;

/**
 * Returns a sample value for each parameter: a distinct number, unless the parameter's RegExp requires something else.
 */
export const sampleValuesOf = (template: string): string[] =>
  Array.from(template.matchAll(PARAMETER), ([, , regExp], index) =>
    textMatching(decodeURIComponent(regExp!), String(FIRST_SAMPLE + index)),
  );

/** Returns a path that matches a template, such as `/items/7000000`. */
export const samplePathOf = (template: string): string => fillTemplate(template, sampleValuesOf(template));
