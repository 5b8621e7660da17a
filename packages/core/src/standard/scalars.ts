import { WRONG_TYPE } from '../errors/invalid.js';
import { ANNOTATIONS, valuesIn } from '../json-schema/cases.js';
import { READS_AS, TRANSFORMS } from '../json-schema/extensions.js';
import { Spec, withOptions } from '../schema/definition/spec.js';
import { BUILT_IN_TYPES } from '../types/built-in.js';
import type { JsonSchema } from '../types/scalar.js';
import { isBlankText } from '../types/text.js';
import type { Dictionary } from '../values/records.js';

// Builds the input fields for the scalars of a JSON Schema.

/** Returns the name of the paramcast type that casts a case of a JSON Schema, or `object`, `array` or `null`. */
export function typeNameOf(schema: JsonSchema): string {
  if (schema[READS_AS]) return schema[READS_AS] as string;
  return schema.type === 'string' && schema.format === 'binary'
    ? 'file'
    : ((schema.type as string | undefined) ?? 'any');
}

export const isText = (schema: JsonSchema): boolean => typeNameOf(schema) === 'string';

const allowsBlank = ([keyword, value]: [string, unknown]): boolean =>
  ['type', 'maxLength', 'nullable'].includes(keyword) ||
  ANNOTATIONS.has(keyword) ||
  keyword.startsWith('x-') ||
  (keyword === 'minLength' && value === 0);

/** Whether a schema is a string with no rule except `maxLength`. A user may want to clear such a field. */
export const isFreeText = (schema: JsonSchema): boolean => isText(schema) && Object.entries(schema).every(allowsBlank);

export const blankLiteralsIn = (cases: JsonSchema[]): unknown[] =>
  cases.flatMap((schema) => valuesIn(schema) ?? []).filter(isBlankText);

/** Formats that contain no comma and never look like a number. Each pattern is just enough to rule out a number. */
const FORMAT_HINTS = new Map<unknown, RegExp>([
  ['uuid', /-.*-/],
  ['email', /@/],
  ['date', /\d-.*-/],
  ['date-time', /\d-.*-/],
  ['ipv4', /\..*\./],
  ['ipv6', /:/],
]);

/** Whether a string schema might accept text that also reads as a number or a boolean, such as `007`. */
const mayAcceptNumerals = (schema: JsonSchema): boolean =>
  isText(schema) && !schema.enum && !FORMAT_HINTS.has(schema.format);

/** Whether a string schema has no pattern, format or enum that would reject JSON text. */
export const takesAnyText = (schema: JsonSchema): boolean =>
  isText(schema) && !(schema.enum ?? schema.pattern ?? schema.format);

export function toRegExp(pattern: unknown): RegExp | undefined {
  try {
    return typeof pattern === 'string' ? new RegExp(pattern, pattern.includes('\\p{') ? 'u' : '') : undefined;
  } catch {
    return undefined;
  }
}

function rulesOf(schema: JsonSchema): Dictionary {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, minLength, maxLength, pattern, format } = schema;
  const name = typeNameOf(schema);
  if (name !== schema.type) return {};
  if (schema.enum) return { in: schema.enum };
  if (name === 'string')
    return { minLength, maxLength, format: toRegExp(pattern) ?? (format === 'uri' ? /:/ : FORMAT_HINTS.get(format)) };
  return { min: minimum, max: maximum, greaterThan: exclusiveMinimum, lessThan: exclusiveMaximum };
}

/** Returns a `castFunc` that rejects text unless its value prints as the same text: `7` passes, and `007` does not. */
function requireRoundTrip(name: string): (sent: unknown) => unknown {
  const roundTrips = (text: string): boolean =>
    name === 'boolean'
      ? /^(?:true|false)$/.test(text)
      : name === 'bigint'
        ? /^(?:0|-?[1-9]\d*)$/.test(text)
        : `${Number(text)}` === text;
  return (sent) => (typeof sent !== 'string' || (name !== 'datetime' && roundTrips(sent)) ? sent : WRONG_TYPE);
}

/** Matches any text except a number that we reject, such as `0x10`. A coercing validator would convert that. */
const NO_REJECTED_NUMBER = /^(?!\s*[+-]?(?:0[box][\da-f]+|Infinity|\d{16,}|[\d.]+e[+-]?\d+)\s*$)/i;

/** The options of a `fromStandard` field that its scalars inherit. */
export const SCALAR_OPTIONS = ['timeZone', 'numberLocale', 'dateFormat', 'dateLocale'];

/** Builds the fields for the scalar cases of one value. */
export class ScalarFieldBuilder {
  constructor(
    private readonly fieldOptions: Dictionary,
    private readonly keepsBlank: boolean,
  ) {}

  /** Returns the field for cases that share one type. */
  withoutRules(...cases: JsonSchema[]): Spec {
    const name = typeNameOf(cases[0]!);
    if (name !== 'string') {
      const applicable = SCALAR_OPTIONS.filter(
        (option) => BUILT_IN_TYPES[name]?.[1]?.[option] && this.fieldOptions[option],
      );
      return new Spec(
        { kind: 'builtIn', name },
        Object.fromEntries(applicable.map((option) => [option, this.fieldOptions[option]])),
      );
    }
    const excludesComma = cases.every(
      (schema) =>
        FORMAT_HINTS.has(schema.format) ||
        schema.format === 'hostname' ||
        valuesIn(schema)?.join('').includes(',') === false,
    );
    return new Spec(
      { kind: 'builtIn', name, commas: excludesComma ? 'separator' : 'text' },
      { blank: this.keepsBlank ? 'keep' : 'absent' },
    );
  }

  withRules(schema: JsonSchema): Spec {
    return withOptions(this.withoutRules(schema), rulesOf(schema));
  }

  /**
   * Returns a union's scalar alternatives in the order to try them. For `number | string`, that is a number that prints
   * as it was sent, then the string, then any other number. So `7` is a number, and `007` stays a string.
   */
  alternatives(unsorted: JsonSchema[]): Spec[] {
    // An enum comes first, since its values are meant for it. A boolean comes last, since validators read `1` as a
    // number.
    const hasOpenString = unsorted.some(mayAcceptNumerals);
    const rankOf = (schema: JsonSchema): number =>
      isText(schema) && !mayAcceptNumerals(schema) ? 0 : schema.type === 'boolean' && !hasOpenString ? 2 : 1;
    const cases = unsorted.toSorted((a, b) => rankOf(a) - rankOf(b));
    if (!hasOpenString) return cases.map((schema) => this.withRules(schema));
    const transformed = cases.filter((schema) => isText(schema) && schema[TRANSFORMS]);
    const roundTripping = (schema: JsonSchema): Spec =>
      withOptions(this.withRules(schema), isText(schema) ? {} : { castFunc: requireRoundTrip(typeNameOf(schema)) });
    return [
      ...transformed.map((schema) => this.withRules(schema)),
      ...cases.filter((schema) => !transformed.includes(schema)).map(roundTripping),
      ...cases.filter((schema) => !isText(schema)).map((schema) => this.withRules(schema)),
    ];
  }

  /**
   * Returns alternatives without rules, for a value that passes no other. It is still cast, so that the library can
   * report which rule it broke.
   */
  lastResorts(cases: JsonSchema[]): Spec[] {
    const takesNumbers = cases.some(({ type }) => type === 'integer' || type === 'number');
    return cases
      .filter((schema) => Object.values(rulesOf(schema)).some((rule) => rule !== undefined))
      .toSorted((a, b) => Number(isText(a)) - Number(isText(b)))
      .map((schema) =>
        withOptions(this.withoutRules(schema), takesNumbers && isText(schema) ? { format: NO_REJECTED_NUMBER } : {}),
      );
  }
}
