import { invalid } from '../errors/invalid.js';
import { type Dictionary, getOwn, isRecord, setOwn } from '../input/records.js';
import { ANNOTATIONS, casesOf, propertiesIn, requiredIn, valuesIn } from '../output/cases.js';
import { planOf } from '../plans.js';
import { lazyForm, objectForm, Spec, withOptions } from '../schema/spec.js';
import type { JsonSchema } from '../types/scalar.js';
import { READS_AS, TAKES_ANY_TEXT } from './vendors.js';

// Turns a JSON Schema into a field of ours that only reads: it asks for nothing, has no defaults, and keeps unknown
// keys. It has rules only inside a union, where they choose how text is read.

const builtIn = (name: string, options?: Dictionary): Spec => new Spec({ kind: 'builtIn', name }, options);
const object = (shape: Dictionary): Spec => new Spec(objectForm(shape, { unknown: 'keep' }));
const listOf = (item: Spec, options?: Dictionary): Spec => new Spec({ kind: 'list', item }, options);
const oneOf = (alternatives: Spec[]): Spec =>
  alternatives.length === 1 ? alternatives[0]! : new Spec({ kind: 'oneOf', alternatives });

export const AS_SENT: Spec = builtIn('any');

/** An intersection of recursive schemas is new at each level, so from here on it is read only when input gets there. */
const DEEPEST_AT_ONCE = 20;

const isFreeText = (one: JsonSchema): boolean =>
  Object.entries(one).every(
    ([keyword, value]) =>
      ['type', 'maxLength'].includes(keyword) ||
      ANNOTATIONS.has(keyword) ||
      keyword.startsWith('x-') ||
      (keyword === 'minLength' && value === 0),
  );

function typeNameOf(one: JsonSchema): string {
  if (one[READS_AS]) return one[READS_AS] as string;
  return one.type === 'string' && one.format === 'binary' ? 'file' : ((one.type as string | undefined) ?? 'any');
}

function toRegExp(pattern: unknown): RegExp | undefined {
  try {
    return typeof pattern === 'string' ? new RegExp(pattern, pattern.includes('\\p{') ? 'u' : '') : undefined;
  } catch {
    return undefined;
  }
}

function single(one: JsonSchema): Spec {
  const name = typeNameOf(one);
  const keepsBlank = isFreeText(one) || valuesIn(one)?.includes('');
  return builtIn(name, name === 'string' ? { blank: keepsBlank ? 'keep' : 'absent' } : {});
}

/** The rules by which a union passes over a single value's alternative. */
function rulesOf(one: JsonSchema): Dictionary {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, minLength, maxLength, pattern } = one;
  const name = typeNameOf(one);
  if (name !== one.type) return {};
  if (one.enum) return { in: one.enum };
  if (name === 'string') return { minLength, maxLength, format: toRegExp(pattern) };
  return { min: minimum, max: maximum, greaterThan: exclusiveMinimum, lessThan: exclusiveMaximum };
}

/** The key that every object requires, with values that no other has, and the type of those. */
function tagOf(objects: JsonSchema[]): [key: string, type: string] | undefined {
  for (const key of requiredIn(objects[0]!)) {
    const values = objects.flatMap(
      (one) => (requiredIn(one).includes(key) && valuesIn(getOwn(propertiesIn(one), key))) || null,
    );
    const type = typeof values[0];
    const areAlike = type !== 'object' && values.every((value) => typeof value === type && String(value).trim() !== '');
    if (areAlike && new Set(values).size === values.length) return [key, type];
  }
  return undefined;
}

export class ReadingWriter {
  /** Whether anything is read as a file. */
  readsFiles = false;
  private readonly serials = new Map<JsonSchema, number>();
  private readonly fields = new Map<string, Spec>();
  private depth = 0;

  /** The field for a value that may be any of these. */
  fieldFor(...schemas: unknown[]): Spec {
    const cases = [...new Set(schemas.flatMap(casesOf))];
    for (const one of cases) if (!this.serials.has(one)) this.serials.set(one, this.serials.size);
    const key = String(cases.map((one) => this.serials.get(one)));
    if (this.fields.has(key)) return this.fields.get(key)!;
    let field: Spec | undefined;
    const write = (): Spec => (field ??= this.union(cases));
    this.fields.set(key, new Spec(lazyForm(write)));
    if (this.depth++ < DEEPEST_AT_ONCE) this.fields.set(key, write());
    this.depth--;
    return this.fields.get(key)!;
  }

  private union(cases: JsonSchema[]): Spec {
    const ofType = (...names: string[]): JsonSchema[] => cases.filter((one) => names.includes(typeNameOf(one)));
    const [lists, objects] = [ofType('array'), ofType('object')];
    const singles = cases.filter((one) => !['array', 'object', 'null', 'any'].includes(typeNameOf(one)));
    this.readsFiles ||= ofType('file').length > 0;
    // A preprocess must get what was sent, whatever stands beside it.
    if (cases.some((one) => one[READS_AS] === 'any')) return AS_SENT;
    const isOneType = new Set(singles.map(typeNameOf)).size === 1 && lists.length + objects.length === 0;
    const alternatives = isOneType
      ? [single(singles.find(isFreeText) ?? singles[0]!)]
      : [
          ...singles.map((one) => withOptions(single(one), rulesOf(one))),
          ...lists.map((one) => this.list(one)),
          ...this.objects(objects),
          // What passes no rules is still read, so that the library can say why not.
          ...singles
            .filter((one) => Object.values(rulesOf(one)).some((rule) => rule !== undefined))
            .toSorted(textLast)
            .map(single),
        ];
    if (ofType('any').length > 0 || cases.some((one) => one[TAKES_ANY_TEXT]) || alternatives.length === 0)
      alternatives.push(AS_SENT);
    const field = oneOf(alternatives);
    if (ofType('null').length === 0) return field;
    const { blank: _, ...options } = field.options;
    // `any` would take a blank as it is.
    return new Spec((field === AS_SENT ? new Spec({ kind: 'oneOf', alternatives: [field] }) : field).form, {
      ...options,
      nullable: true,
    });
  }

  private list({ prefixItems, items = true, minItems }: JsonSchema): Spec {
    if (!Array.isArray(prefixItems)) return listOf(this.fieldFor(items));
    const positions = prefixItems.map((item) => this.fieldFor(item));
    if (items === false && minItems === positions.length) return new Spec({ kind: 'tuple', items: positions });
    // A tuple of ours has one length, so here each item is cast by itself.
    const rest = this.fieldFor(items);
    const into = (sent: unknown[]): unknown => {
      const results = sent.map((raw, at) => planOf(positions[at] ?? rest).castValue(raw));
      const at = results.findIndex(({ ok }) => !ok);
      const [error] = results[at]?.errors ?? [];
      return error
        ? invalid({ code: error.code, params: error.params, path: [at, ...error.path] })
        : results.map(({ value }) => value);
    };
    const splits = [...prefixItems, items]
      .flatMap(casesOf)
      .every(({ type }) => type !== 'string' && type !== undefined);
    return listOf(AS_SENT, { into, ...(splits && { separator: ',' }) });
  }

  private objects(objects: JsonSchema[]): Spec[] {
    const tag = objects.length > 1 ? tagOf(objects) : undefined;
    if (tag) {
      const [key, type] = tag;
      const branches = objects.flatMap((one) =>
        valuesIn(propertiesIn(one)[key])!.map((value) => [value, object(this.shape([one]))]),
      );
      return [new Spec({ kind: 'variants', key, branches: Object.fromEntries(branches), tag: type })];
    }
    const [shapes, maps] = [true, false].map((hasKeys) =>
      objects.filter((one) => Object.keys(propertiesIn(one)).length > 0 === hasKeys),
    );
    const marked = objects.length > 1 ? shapes!.filter((one) => requiredIn(one).length > 0) : [];
    const valuesOf = ({ additionalProperties, patternProperties }: JsonSchema): unknown[] =>
      isRecord(patternProperties) ? Object.values(patternProperties) : [additionalProperties || true];
    return [
      ...marked.map((one) => object(this.withMarks(one))),
      ...(maps!.length > 0
        ? [new Spec({ kind: 'map', item: this.fieldFor(...maps!.flatMap(valuesOf)), key: undefined })]
        : []),
      ...(shapes!.length > 0 ? [object(this.shape(shapes!))] : []),
    ];
  }

  /** The keys of all these objects. */
  private shape(objects: JsonSchema[]): Record<string, Spec> {
    const all = objects.map(propertiesIn);
    const keys = new Set(all.flatMap(Object.keys));
    return Object.fromEntries(
      Array.from(keys, (key) => [key, this.fieldFor(...all.flatMap((one) => getOwn(one, key) ?? []))]),
    );
  }

  /** The keys of one object, with what tells it from the others in a union: its required keys and their literals. */
  private withMarks(one: JsonSchema): Record<string, Spec> {
    const shape = this.shape([one]);
    for (const key of requiredIn(one).filter((name) => Object.hasOwn(shape, name))) {
      const field = shape[key]!;
      const values =
        field.form.kind === 'builtIn' && field.form.name !== 'any' ? valuesIn(propertiesIn(one)[key]) : undefined;
      setOwn(shape, key, withOptions(field, { required: true, in: values }));
    }
    return shape;
  }
}

const textLast = (one: JsonSchema, other: JsonSchema): number =>
  Number(one.type === 'string') - Number(other.type === 'string');
