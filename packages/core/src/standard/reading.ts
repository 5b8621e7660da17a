import { Invalid, invalid } from '../errors/invalid.js';
import type { Path } from '../errors/issue.js';
import { type Dictionary, getOwn, isRecord, setOwn } from '../input/records.js';
import { casesOf, casesOfAny, propertiesIn, requiredIn, tagOf, valuesIn } from '../output/cases.js';
import { READS_AS, TAKES_ANY_TEXT } from '../output/marks.js';
import { planOf } from '../plans.js';
import { lazyForm, objectForm, Spec, withOptions } from '../schema/spec.js';
import type { JsonSchema } from '../types/scalar.js';
import { isBlankText } from '../types/text.js';
import { keepsBlank, single, typeNameOf, withoutRules, withRules } from './single-values.js';

// Turns a JSON Schema into a field of ours that only reads: it asks for nothing, has no defaults, and keeps unknown
// keys. It has rules only inside a union, where they choose how text is read.

const builtIn = (name: string, options?: Dictionary): Spec => new Spec({ kind: 'builtIn', name }, options);
const object = (shape: Dictionary): Spec =>
  new Spec({ ...objectForm(shape, { unknown: 'keep' }), isStrippedLater: true });
const listOf = (item: Spec, options?: Dictionary): Spec => new Spec({ kind: 'list', item }, options);
const oneOf = (alternatives: Spec[]): Spec =>
  alternatives.length === 1 ? alternatives[0]! : new Spec({ kind: 'oneOf', alternatives, isOutline: true });

const AS_SENT: Spec = builtIn('any');

/** An intersection of recursive schemas is new at each level, so from here on it is read only when input gets there. */
const DEEPEST_AT_ONCE = 20;

/** Casts a value from inside an `into`, for what our fields have no spelling. */
function castBy(field: Spec, raw: unknown, path: Path = []): unknown {
  const { value, errors: [error] = [] } = planOf(field).castValue(raw);
  return error ? invalid({ code: error.code, params: error.params, path: [...path, ...error.path] }) : value;
}

export class ReadingWriter {
  private readonly fields = new Map<string, Spec>();
  private depth = 0;

  /** The field for a value that may be any of these. */
  fieldFor(...schemas: unknown[]): Spec {
    const [cases, key] = casesOfAny(schemas);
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
    // A preprocess must get what was sent, whatever stands beside it.
    if (cases.some((one) => one[READS_AS] === 'any')) return AS_SENT;
    const isOneType = new Set(singles.map(typeNameOf)).size === 1 && lists.length + objects.length === 0;
    const alternatives = isOneType
      ? [single(...singles)]
      : [
          ...singles.map(withRules),
          ...lists.map((one) => this.list(one)),
          ...this.objects(objects),
          ...withoutRules(singles),
        ];
    if (ofType('any').length > 0 || cases.some((one) => one[TAKES_ANY_TEXT]) || alternatives.length === 0)
      alternatives.push(AS_SENT);
    const field = oneOf(alternatives);
    // A union of ours never keeps a blank.
    const needsBlank = alternatives.length > 1 && lists.length + objects.length === 0 && singles.some(keepsBlank);
    if (ofType('null').length === 0)
      return needsBlank
        ? builtIn('any', { into: (raw: unknown) => (isBlankText(raw) ? raw : castBy(field, raw)) })
        : field;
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
      const values = sent.map((raw, at) => castBy(positions[at] ?? rest, raw, [at]));
      return values.find((value) => value instanceof Invalid) ?? values;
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
