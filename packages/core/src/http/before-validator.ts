import { buildSchema } from '../engine/cache.js';
import { Plan } from '../engine/plan.js';
import { FAILED } from '../engine/state/frame.js';
import type { Issue } from '../errors/issue.js';
import { assemble, headOf, isIndex } from '../input/flat-keys.js';
import { DEFAULT_LIMITS } from '../input/limits.js';
import type { Place } from '../input/place.js';
import { parseQuery } from '../input/query-text.js';
import { casesOf, propertiesIn } from '../json-schema/cases.js';
import { Override } from '../schema/builder/defaults.js';
import { additionalSchemasOf, schemaForAdditionalKey } from '../standard/additional-keys.js';
import { resolveReferences } from '../standard/import-schema.js';
import { InputFieldBuilder, type InputFieldOptions } from '../standard/input-field.js';
import type { References } from '../standard/references.js';
import type { JsonSchema } from '../types/scalar.js';
import { isBlankText } from '../types/text.js';
import { copyPairOrder } from '../values/pairs.js';
import { copyData, type Dictionary, getOwn, isRecord, setOwn } from '../values/records.js';
import type { CommonRequest } from './framework.js';
import { inSentOrder } from './key-order.js';
import { styleReader } from './parameter-styles.js';

// Reads a part of a request by a plain JSON Schema, before the app's own validator checks it. It decides nothing: what
// it cannot read, it leaves as it was sent.

/** One part of one request. */
export interface SentPart {
  request: CommonRequest;
  input: Dictionary;
  /** Whether an HTML form can have written it. Only then is a blank an empty box, which may be left out. */
  mayBeForm: boolean;
  /** The query or the form as text, which alone tells `?dry` from `?dry=`. */
  text(): string;
}

/** The part as read, or the errors that kept all of it from being read. */
export type ReadResult = { value: Dictionary; errors?: undefined } | { value?: undefined; errors: Issue[] };

/** Gives the value to put in the place of one that cannot be read. */
type OnUnreadable = (sent: unknown) => unknown;

type Cast = (input: Dictionary, request: CommonRequest) => ReadResult;

const NO_OPTIONS = {};

/** `filter[active][0]` gives `active`. */
const lastNameIn = (key: string): string | undefined =>
  key.split(/[.[\]]/).findLast((name) => name !== '' && !isIndex(name));

const lastNameAt = ({ key, parent }: Place): string | undefined =>
  parent && (lastNameIn(String(key)) ?? lastNameAt(parent));

/** The last names of the keys that have no `=`: `a=1&filter[dry]` gives `dry`. */
function namesWithoutValue(text: string): Set<string | undefined> {
  const pairs = text.split('&').filter((pair) => !pair.includes('='));
  return new Set(Object.keys(parseQuery(pairs.join('&'))).map(lastNameIn));
}

/** `a[]=` is a blank too, and some parsers give `null` for a key with no `=`. */
const isBlank = (sent: unknown): boolean =>
  Array.isArray(sent) ? sent.length > 0 && sent.every(isBlank) : sent === null || isBlankText(sent);

const isEmpty = (value: unknown): boolean => value === undefined || (Array.isArray(value) && value.length === 0);

const isScalar = (value: unknown): boolean => value !== undefined && typeof value !== 'object';

const hasBlankPiece = (sent: unknown): boolean =>
  Array.isArray(sent)
    ? sent.some(hasBlankPiece)
    : isBlank(sent) || (typeof sent === 'string' && sent.includes(',') && sent.split(',').some(isBlank));

/** Whether a value is a list of scalars that has lost no blank item. */
const isWholeList = (value: unknown, sent: unknown): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(isScalar) && !hasBlankPiece(sent);

/** Fastify's own objects inherit nothing, so that a validator finds no `constructor` in them. */
const emptyLike = (input: Dictionary): Dictionary => Object.create(Object.getPrototypeOf(input));

function pick(record: Dictionary, test: (key: string) => boolean): Dictionary {
  const picked = Object.fromEntries(Object.entries(record).filter(([key]) => test(key)));
  copyPairOrder(record, picked);
  return picked;
}

export class JsonSchemaPartReader {
  private readonly cases: JsonSchema[];
  private readonly names: Set<string>;
  private readonly castPlainly: Cast;
  private castWithOverrides: Cast | undefined;
  /** What the fields' overrides need to know of the read that is under way. A read is synchronous. */
  private current: { part: SentPart; onUnreadable?: OnUnreadable; bareNames?: Set<unknown> } | undefined;

  /** Returns `undefined` if the schema names nothing to read, and throws a `SchemaError` if it is not understood. */
  static for(
    schema: JsonSchema,
    location: 'query' | 'path',
    shared: References,
    converts: () => boolean,
  ): JsonSchemaPartReader | undefined {
    const whole = resolveReferences(schema, shared);
    const hasKeys = (one: JsonSchema): boolean =>
      Object.keys(propertiesIn(one)).length + additionalSchemasOf(one).length > 0;
    return casesOf(whole).some(hasKeys) ? new JsonSchemaPartReader(whole, location, converts) : undefined;
  }

  private constructor(
    private readonly schema: JsonSchema,
    private readonly location: 'query' | 'path',
    private readonly converts: () => boolean,
  ) {
    this.cases = casesOf(schema);
    this.names = new Set(this.cases.flatMap((one) => Object.keys(propertiesIn(one))));
    this.castPlainly = this.buildCast();
  }

  private buildCast(overrideFor?: InputFieldOptions['overrideFor']): Cast {
    const plan = new Plan(
      buildSchema(new InputFieldBuilder({ converts: this.converts, overrideFor }).build([this.schema])),
    );
    const readStyles = styleReader(plan.root, this.location);
    return (input, request) => plan.cast(readStyles(input, request), NO_OPTIONS) as ReadResult;
  }

  /** Whether the key that a place was sent under had no `=`. The place of an undeclared key has no name. */
  private hadNoValue(place: Place): boolean {
    const current = this.current!;
    const names = (current.bareNames ??= namesWithoutValue(current.part.text()));
    const name = lastNameAt(place);
    return name === undefined ? names.size > 0 : names.has(name);
  }

  /** Corrects what one field has made of a value, wherever our own schemas would do more than a validator may. */
  private overrideFor(schemas: unknown[], isLenient: boolean): Override {
    const cases = schemas.flatMap(casesOf);
    const items = cases.flatMap(({ items }) => casesOf(items));
    const isBoolean = [...cases, ...items].some(({ type }) => type === 'boolean');
    const withDefault = [...schemas, ...cases].find((one) => isRecord(one) && 'default' in one) as
      | JsonSchema
      | undefined;
    return new Override((sent, value, place) => {
      const { part, onUnreadable } = this.current!;
      const asSent = value === FAILED || isEmpty(value) ? assemble(sent, DEFAULT_LIMITS, place) : sent;
      // To some apps `?dry` means true, so it must not take the default of `false`.
      if (isBoolean && isBlank(asSent) && this.hadNoValue(place)) return asSent;
      if (value === FAILED) return isLenient && onUnreadable ? onUnreadable(asSent) : FAILED;
      // If the blank in `PUT /posts?id=` were left out, every post would be changed.
      if (isEmpty(value) && !part.mayBeForm)
        return withDefault && isBlank(asSent) ? copyData(withDefault.default) : asSent;
      return isRecord(value) ? inSentOrder(value, sent) : value;
    });
  }

  private readonly isDescribed = (key: string): boolean =>
    this.names.has(key) ||
    this.names.has(headOf(key)) ||
    schemaForAdditionalKey(this.cases, key.split('[', 1)[0]!) !== undefined;

  /** In most requests each key gives a scalar or a list of scalars. Those need no override, and are read sooner without. */
  private readFlat({ input, request }: SentPart): Dictionary | undefined {
    const { value } = this.castPlainly(input, request);
    if (value === undefined) return undefined;
    const ordered = emptyLike(input);
    for (const key in input) {
      const read = getOwn(value, key);
      if (!isScalar(read) && !isWholeList(read, input[key])) return undefined;
      setOwn(ordered, key, read);
    }
    return ordered;
  }

  /** Without `onUnreadable`, a value that cannot be read gives errors. Keys that the schema lacks stay as they are. */
  read(part: SentPart, onUnreadable?: OnUnreadable): ReadResult {
    const { input, request } = part;
    const flat = onUnreadable ? undefined : this.readFlat(part);
    if (flat) return { value: flat };
    const hasOthers = !Object.keys(input).every(this.isDescribed);
    this.castWithOverrides ??= this.buildCast(this.overrideFor.bind(this));
    this.current = { part, onUnreadable };
    const { value, errors } = this.castWithOverrides(hasOthers ? pick(input, this.isDescribed) : input, request);
    this.current = undefined;
    if (errors) return { errors };
    const all = hasOthers ? { ...value, ...pick(input, (key) => !this.isDescribed(key)) } : value;
    return { value: inSentOrder(all, input, emptyLike(input)) };
  }
}
