import type { Dictionary } from '../input/records.js';
import { ANNOTATIONS, valuesIn } from '../output/cases.js';
import { READS_AS } from '../output/marks.js';
import { Spec, withOptions } from '../schema/spec.js';
import type { JsonSchema } from '../types/scalar.js';

// The fields that read the single values of a JSON Schema.

export function typeNameOf(one: JsonSchema): string {
  if (one[READS_AS]) return one[READS_AS] as string;
  return one.type === 'string' && one.format === 'binary' ? 'file' : ((one.type as string | undefined) ?? 'any');
}

const allowsBlank = ([keyword, value]: [string, unknown]): boolean =>
  ['type', 'maxLength'].includes(keyword) ||
  ANNOTATIONS.has(keyword) ||
  keyword.startsWith('x-') ||
  (keyword === 'minLength' && value === 0);

export const keepsBlank = (one: JsonSchema): boolean =>
  typeNameOf(one) === 'string' && (Object.entries(one).every(allowsBlank) || valuesIn(one)?.includes('') === true);

const WITHOUT_COMMAS = ['uuid', 'email', 'date', 'date-time', 'ipv4', 'ipv6', 'hostname'];

/** The field for cases of one type. */
export function single(...cases: JsonSchema[]): Spec {
  const name = typeNameOf(cases[0]!);
  if (name !== 'string') return new Spec({ kind: 'builtIn', name });
  const holdsNoComma = cases.every(
    (one) => WITHOUT_COMMAS.includes(one.format as string) || valuesIn(one)?.join('').includes(',') === false,
  );
  return new Spec(
    { kind: 'builtIn', name, commas: holdsNoComma ? 'separator' : 'text' },
    { blank: cases.some(keepsBlank) ? 'keep' : 'absent' },
  );
}

function toRegExp(pattern: unknown): RegExp | undefined {
  try {
    return typeof pattern === 'string' ? new RegExp(pattern, pattern.includes('\\p{') ? 'u' : '') : undefined;
  } catch {
    return undefined;
  }
}

function rulesOf(one: JsonSchema): Dictionary {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, minLength, maxLength, pattern } = one;
  const name = typeNameOf(one);
  if (name !== one.type) return {};
  if (one.enum) return { in: one.enum };
  if (name === 'string') return { minLength, maxLength, format: toRegExp(pattern) };
  return { min: minimum, max: maximum, greaterThan: exclusiveMinimum, lessThan: exclusiveMaximum };
}

/** As an alternative of a union, with the rules by which it is passed over. */
export const withRules = (one: JsonSchema): Spec => withOptions(single(one), rulesOf(one));

/** Alternatives for what passes no rules. It is still read, so that the library can say why not. */
export const withoutRules = (cases: JsonSchema[]): Spec[] =>
  cases
    .filter((one) => Object.values(rulesOf(one)).some((rule) => rule !== undefined))
    .toSorted((one, other) => Number(one.type === 'string') - Number(other.type === 'string'))
    .map((one) => single(one));
