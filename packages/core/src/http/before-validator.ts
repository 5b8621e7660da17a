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
import { createStyleNormalizer } from './parameter-styles.js';

// Implements `castJsonSchemas`: casts a part of a request by a plain JSON Schema, before the app's own validator
// (usually Ajv) runs. The validator still decides what is valid. So if a read fails, the adapter reads again with an
// `onCastFailure` that leaves the uncastable values as they were sent.

/** One part of one request. */
export interface SentPart {
  request: CommonRequest;
  input: Dictionary;
  /** Whether an HTML form may have sent the part. Only then can a blank be an empty input box, and be omitted. */
  mayBeForm: boolean;
  /** Returns the query or form as text. Only the text distinguishes `?dry` from `?dry=`. */
  text(): string;
}

/** The cast part, or the errors that prevented the cast. */
export type ReadResult = { value: Dictionary; errors?: undefined } | { value?: undefined; errors: Issue[] };

/** Returns the value to use in place of one that cannot be cast. */
type OnCastFailure = (sent: unknown) => unknown;

type Cast = (input: Dictionary, request: CommonRequest) => ReadResult;

const NO_OPTIONS = {};

/** Returns the last segment of a flat key that is not an index: `active` for `filter[active][0]`. */
const lastNameOfKey = (key: string): string | undefined =>
  key.split(/[.[\]]/).findLast((name) => name !== '' && !isIndex(name));

const lastNameOfPlace = ({ key, parent }: Place): string | undefined =>
  parent && (lastNameOfKey(String(key)) ?? lastNameOfPlace(parent));

/** Returns the last names of the keys that have no `=`: only `dry` for `a=1&filter[dry]`. */
function namesWithoutValue(text: string): Set<string | undefined> {
  const pairs = text.split('&').filter((pair) => !pair.includes('='));
  return new Set(Object.keys(parseQuery(pairs.join('&'))).map(lastNameOfKey));
}

/** A list of blanks (`a[]=`) counts as blank. So does `null`, which some parsers return for a key with no `=`. */
const isBlank = (sent: unknown): boolean =>
  Array.isArray(sent) ? sent.length > 0 && sent.every(isBlank) : sent === null || isBlankText(sent);

const isEmpty = (value: unknown): boolean => value === undefined || (Array.isArray(value) && value.length === 0);

const isScalar = (value: unknown): boolean => value !== undefined && typeof value !== 'object';

const hasBlankItem = (sent: unknown): boolean =>
  Array.isArray(sent)
    ? sent.some(hasBlankItem)
    : isBlank(sent) || (typeof sent === 'string' && sent.includes(',') && sent.split(',').some(isBlank));

/** Whether the cast value is a list of scalars from which the cast has dropped no blank item. */
const isCompleteList = (value: unknown, sent: unknown): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(isScalar) && !hasBlankItem(sent);

/** Keeps the prototype: Fastify's objects inherit nothing, so that a validator finds no `constructor` in them. */
const emptyLike = (input: Dictionary): Dictionary => Object.create(Object.getPrototypeOf(input));

function pick(record: Dictionary, test: (key: string) => boolean): Dictionary {
  const picked = Object.fromEntries(Object.entries(record).filter(([key]) => test(key)));
  copyPairOrder(record, picked);
  return picked;
}

/** Casts one part of a route's requests by that part's JSON Schema. */
export class JsonSchemaPartReader {
  /** The schema's alternatives, with `anyOf`, `oneOf` and `allOf` flattened. */
  private readonly cases: JsonSchema[];
  private readonly names: Set<string>;
  private readonly castWithoutOverrides: Cast;
  private castWithOverrides: Cast | undefined;
  /** The read in progress, for the fields' overrides. Reads are synchronous, so they cannot overlap. */
  private current: { part: SentPart; onCastFailure?: OnCastFailure; namesWithoutValue?: Set<unknown> } | undefined;

  /**
   * Returns `undefined` if the schema declares no keys. Throws a `SchemaError` if the schema is not understood.
   * `converts` says whether the validator coerces types. It is a function so that the validator is probed only if that
   * matters.
   */
  static for(
    schema: JsonSchema,
    location: 'query' | 'path',
    shared: References,
    converts: () => boolean,
  ): JsonSchemaPartReader | undefined {
    const linkedSchema = resolveReferences(schema, shared);
    const hasKeys = (candidate: JsonSchema): boolean =>
      Object.keys(propertiesIn(candidate)).length + additionalSchemasOf(candidate).length > 0;
    return casesOf(linkedSchema).some(hasKeys) ? new JsonSchemaPartReader(linkedSchema, location, converts) : undefined;
  }

  private constructor(
    private readonly schema: JsonSchema,
    private readonly location: 'query' | 'path',
    private readonly converts: () => boolean,
  ) {
    this.cases = casesOf(schema);
    this.names = new Set(this.cases.flatMap((candidate) => Object.keys(propertiesIn(candidate))));
    this.castWithoutOverrides = this.buildCast();
  }

  private buildCast(overrideFor?: InputFieldOptions['overrideFor']): Cast {
    const plan = new Plan(
      buildSchema(new InputFieldBuilder({ converts: this.converts, overrideFor }).build([this.schema])),
    );
    const normalizeStyles = createStyleNormalizer(plan.root, this.location);
    return (input, request) => plan.cast(normalizeStyles(input, request), NO_OPTIONS) as ReadResult;
  }

  /**
   * Whether the value's key was sent with no `=`. Under `additionalProperties` the key is not known here, so any such
   * key counts.
   */
  private wasSentWithoutValue(place: Place): boolean {
    const current = this.current!;
    const names = (current.namesWithoutValue ??= namesWithoutValue(current.part.text()));
    const name = lastNameOfPlace(place);
    return name === undefined ? names.size > 0 : names.has(name);
  }

  /**
   * Returns a hook that corrects a field's cast value where the cast would hide something from the app's validator. For
   * example, the cast would drop the blank in `?id=`, and the hook puts it back. `mayKeepFailure` is false inside a
   * union's alternative, which has to fail so that the next one is tried.
   */
  private overrideFor(schemas: unknown[], mayKeepFailure: boolean): Override {
    const cases = schemas.flatMap(casesOf);
    const items = cases.flatMap(({ items }) => casesOf(items));
    const isBoolean = [...cases, ...items].some(({ type }) => type === 'boolean');
    const withDefault = [...schemas, ...cases].find((candidate) => isRecord(candidate) && 'default' in candidate) as
      | JsonSchema
      | undefined;
    return new Override((sent, value, place) => {
      const { part, onCastFailure } = this.current!;
      const asSent = value === FAILED || isEmpty(value) ? assemble(sent, DEFAULT_LIMITS, place) : sent;
      // Some apps read `?dry` as true, so it must not get the default of `false`.
      if (isBoolean && isBlank(asSent) && this.wasSentWithoutValue(place)) return asSent;
      if (value === FAILED) return mayKeepFailure && onCastFailure ? onCastFailure(asSent) : FAILED;
      // If the blank in `PUT /posts?id=` were omitted, the handler might change every post.
      if (isEmpty(value) && !part.mayBeForm)
        return withDefault && isBlank(asSent) ? copyData(withDefault.default) : asSent;
      return isRecord(value) ? inSentOrder(value, sent) : value;
    });
  }

  private readonly isDeclared = (key: string): boolean =>
    this.names.has(key) ||
    this.names.has(headOf(key)) ||
    schemaForAdditionalKey(this.cases, key.split('[', 1)[0]!) !== undefined;

  /**
   * The fast path, for a request in which every key casts to a scalar or a list of scalars, so that no override is
   * needed. Returns `undefined` for any other request.
   */
  private tryFastRead({ input, request }: SentPart): Dictionary | undefined {
    const { value } = this.castWithoutOverrides(input, request);
    if (value === undefined) return undefined;
    const ordered = emptyLike(input);
    for (const key in input) {
      const castValue = getOwn(value, key);
      if (!isScalar(castValue) && !isCompleteList(castValue, input[key])) return undefined;
      setOwn(ordered, key, castValue);
    }
    return ordered;
  }

  /** Casts the declared keys and keeps the others as sent. Without `onCastFailure`, a failed cast returns errors. */
  read(part: SentPart, onCastFailure?: OnCastFailure): ReadResult {
    const { input, request } = part;
    const fast = onCastFailure ? undefined : this.tryFastRead(part);
    if (fast) return { value: fast };
    const hasUndeclared = !Object.keys(input).every(this.isDeclared);
    this.castWithOverrides ??= this.buildCast(this.overrideFor.bind(this));
    this.current = { part, onCastFailure };
    const { value, errors } = this.castWithOverrides(hasUndeclared ? pick(input, this.isDeclared) : input, request);
    this.current = undefined;
    if (errors) return { errors };
    const merged = hasUndeclared ? { ...value, ...pick(input, (key) => !this.isDeclared(key)) } : value;
    return { value: inSentOrder(merged, input, emptyLike(input)) };
  }
}
