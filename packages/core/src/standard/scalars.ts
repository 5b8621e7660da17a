import { WRONG_TYPE } from '../errors/invalid.js';
import { ANNOTATIONS, valuesIn } from '../json-schema/cases.js';
import { READS_AS, TRANSFORMS } from '../json-schema/extensions.js';
import { Spec, withOptions } from '../schema/definition/spec.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import type { JsonSchema } from '../types/scalar.js';
import { isBlankText } from '../types/text.js';
import type { Dictionary } from '../values/records.js';

// The fields that read the single values of a JSON Schema.

export function typeNameOf(one: JsonSchema): string {
  if (one[READS_AS]) return one[READS_AS] as string;
  return one.type === 'string' && one.format === 'binary' ? 'file' : ((one.type as string | undefined) ?? 'any');
}

export const isText = (one: JsonSchema): boolean => typeNameOf(one) === 'string';

const allowsBlank = ([keyword, value]: [string, unknown]): boolean =>
  ['type', 'maxLength', 'nullable'].includes(keyword) ||
  ANNOTATIONS.has(keyword) ||
  keyword.startsWith('x-') ||
  (keyword === 'minLength' && value === 0);

/** Whether it is text with no rule but a greatest length, which a person may want to clear. */
export const isFreeText = (one: JsonSchema): boolean => isText(one) && Object.entries(one).every(allowsBlank);

export const blankLiteralsIn = (cases: JsonSchema[]): unknown[] =>
  cases.flatMap((one) => valuesIn(one) ?? []).filter(isBlankText);

/** The formats that hold no comma and look like no number, each with enough of a pattern to tell it from one. */
const FORMATS = new Map<unknown, RegExp>([
  ['uuid', /-.*-/],
  ['email', /@/],
  ['date', /\d-.*-/],
  ['date-time', /\d-.*-/],
  ['ipv4', /\..*\./],
  ['ipv6', /:/],
]);

/** Whether a text branch may be meant by what also reads as a number or a boolean, as `007` does. */
const takesOpenText = (one: JsonSchema): boolean => isText(one) && !one.enum && !FORMATS.has(one.format);

/** Whether a text branch has no pattern, format or list of values that would refuse JSON text. */
export const takesAnyText = (one: JsonSchema): boolean => isText(one) && !(one.enum ?? one.pattern ?? one.format);

export function toRegExp(pattern: unknown): RegExp | undefined {
  try {
    return typeof pattern === 'string' ? new RegExp(pattern, pattern.includes('\\p{') ? 'u' : '') : undefined;
  } catch {
    return undefined;
  }
}

function rulesOf(one: JsonSchema): Dictionary {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, minLength, maxLength, pattern, format } = one;
  const name = typeNameOf(one);
  if (name !== one.type) return {};
  if (one.enum) return { in: one.enum };
  if (name === 'string')
    return { minLength, maxLength, format: toRegExp(pattern) ?? (format === 'uri' ? /:/ : FORMATS.get(format)) };
  return { min: minimum, max: maximum, greaterThan: exclusiveMinimum, lessThan: exclusiveMaximum };
}

/** Passes text on only if its value would be written back the same. */
function onlyExact(name: string): (sent: unknown) => unknown {
  const isExact = (text: string): boolean =>
    name === 'boolean'
      ? /^(?:true|false)$/.test(text)
      : name === 'bigint'
        ? /^(?:0|-?[1-9]\d*)$/.test(text)
        : `${Number(text)}` === text;
  return (sent) => (typeof sent !== 'string' || (name !== 'datetime' && isExact(sent)) ? sent : WRONG_TYPE);
}

/** Any text but a number that we reject, such as `0x10`. A number's branch would convert that if it got it as text. */
const NO_REJECTED_NUMBER = /^(?!\s*[+-]?(?:0[box][\da-f]+|Infinity|\d{16,}|[\d.]+e[+-]?\d+)\s*$)/i;

/** The options of the field around a schema that bear on its single values. */
export const SCALAR_OPTIONS = ['timeZone', 'numberLocale', 'dateFormat', 'dateLocale'];

/** Writes the fields for the single values at one place. */
export class ScalarFieldBuilder {
  constructor(
    private readonly around: Dictionary,
    private readonly keepsBlank: boolean,
  ) {}

  /** The field for cases of one type, with no rules. */
  plain(...cases: JsonSchema[]): Spec {
    const name = typeNameOf(cases[0]!);
    if (name !== 'string') {
      const taken = SCALAR_OPTIONS.filter((option) => BUILT_IN_TYPES[name]?.[1]?.[option] && this.around[option]);
      return new Spec(
        { kind: 'builtIn', name },
        Object.fromEntries(taken.map((option) => [option, this.around[option]])),
      );
    }
    const excludesComma = cases.every(
      (one) => FORMATS.has(one.format) || one.format === 'hostname' || valuesIn(one)?.join('').includes(',') === false,
    );
    return new Spec(
      { kind: 'builtIn', name, commas: excludesComma ? 'separator' : 'text' },
      { blank: this.keepsBlank ? 'keep' : 'absent' },
    );
  }

  withRules(one: JsonSchema): Spec {
    return withOptions(this.plain(one), rulesOf(one));
  }

  /** The alternatives of a union, in an order that leaves text to a text branch wherever that may be meant. */
  inUnion(written: JsonSchema[]): Spec[] {
    // Text that a branch lists is meant for that branch, and every validator that converts reads `1` as a number.
    const isOpen = written.some(takesOpenText);
    const rankOf = (one: JsonSchema): number =>
      isText(one) && !takesOpenText(one) ? 0 : one.type === 'boolean' && !isOpen ? 2 : 1;
    const cases = written.toSorted((one, other) => rankOf(one) - rankOf(other));
    if (!isOpen) return cases.map((one) => this.withRules(one));
    const transformed = cases.filter((one) => isText(one) && one[TRANSFORMS]);
    const exactly = (one: JsonSchema): Spec =>
      withOptions(this.withRules(one), isText(one) ? {} : { castFunc: onlyExact(typeNameOf(one)) });
    return [
      ...transformed.map((one) => this.withRules(one)),
      ...cases.filter((one) => !transformed.includes(one)).map(exactly),
      ...cases.filter((one) => !isText(one)).map((one) => this.withRules(one)),
    ];
  }

  /** Alternatives for what passes no rules. It is still read, so that the library can say why not. */
  withoutRules(cases: JsonSchema[]): Spec[] {
    const takesNumbers = cases.some(({ type }) => type === 'integer' || type === 'number');
    return cases
      .filter((one) => Object.values(rulesOf(one)).some((rule) => rule !== undefined))
      .toSorted((one, other) => Number(isText(one)) - Number(isText(other)))
      .map((one) => withOptions(this.plain(one), takesNumbers && isText(one) ? { format: NO_REJECTED_NUMBER } : {}));
  }
}
