import { planOf } from '../engine/cache.js';
import { Invalid, invalid } from '../errors/invalid.js';
import type { Path } from '../errors/issue.js';
import { casesOf, casesOfAny, isUnion, propertiesIn, requiredIn, tagOf, valuesIn } from '../json-schema/cases.js';
import { READS_AS, TAKES_ANY_TEXT } from '../json-schema/extensions.js';
import { Override } from '../schema/builder/defaults.js';
import { lazySpec, objectSpec, Spec, withOptions } from '../schema/definition/spec.js';
import type { Presence } from '../schema/nodes/nodes.js';
import type { JsonSchema } from '../types/scalar.js';
import { isBlankText } from '../types/text.js';
import { sentIndexes } from '../values/pairs.js';
import { type Dictionary, getOwn, setOwn } from '../values/records.js';
import { additionalSchemasOf, hasKeyPatterns, schemaForAdditionalKey } from './additional-keys.js';
import { blankLiteralsIn, isFreeText, isText, ScalarFieldBuilder, takesAnyText, typeNameOf } from './scalars.js';

// Turns a JSON Schema into a field of ours that only reads: it asks for nothing, has no defaults, and keeps unknown
// keys. It has rules only inside a union, where they choose how text is read.

export interface InputFieldOptions {
  /** The options of the field around the schema, such as `repeated` and `timeZone`. */
  fieldOptions?: Dictionary;
  /** Gives the `fallback` of a field that reads any of these schemas. A field that is not lenient is in a union's branch. */
  overrideFor?(schemas: unknown[], isLenient: boolean): Override;
  /** Whether the validator converts values itself, as Ajv does with `coerceTypes`. */
  converts?(): boolean;
}

/**
 * A branch of a union is first read by its rules with no text converted, so that what the library takes as it was sent
 * stays so. Then it is read by its rules. What passes no branch is read leniently, for the library to say why.
 */
type Mode = 'unconverted' | 'byRules' | 'lenient';

const builtIn = (name: string, options?: Dictionary): Spec => new Spec({ kind: 'builtIn', name }, options);
const oneOf = (alternatives: Spec[], presence: Partial<Presence>, takesAnyText: boolean): Spec =>
  new Spec({ kind: 'oneOf', alternatives, libraryPresence: presence, takesAnyText });

const AS_SENT: Spec = builtIn('any');

/** A list drops the blank in `,100` unless its item has an override. In a tuple, that would move the 100. */
const POSITION_AS_SENT: Spec = builtIn('any', { fallback: new Override((_sent, value) => value) });

/** Opens the gaps that a list has closed, within a tuple's positions: `a[1]=100` gives `[undefined, '100']`. */
function inPositions(items: unknown[], count: number): unknown[] {
  const placed: unknown[] = [];
  items.forEach((item, index) => {
    const sentIndex = Math.min(Number(sentIndexes.get(items)?.[index] ?? index), count);
    placed[Math.max(placed.length, sentIndex)] = item;
  });
  return Array.from(placed);
}

/** An intersection of recursive schemas is new at each level, so from here on it is read only when input gets there. */
const DEEPEST_AT_ONCE = 20;

/** Casts a value from inside an `into`. It serves what no field of ours can say, such as a tuple with further items. */
function castBy(field: Spec, raw: unknown, path: Path): unknown {
  const { value, errors: [error] = [] } = planOf(field).castValue(raw);
  return error ? invalid({ code: error.code, params: error.params, path: [...path, ...error.path] }) : value;
}

export class InputFieldBuilder {
  private readonly fields = new Map<string, Spec>();
  private readonly fieldOptions: Dictionary;
  private depth = 0;

  constructor(private readonly options: InputFieldOptions = {}) {
    this.fieldOptions = options.fieldOptions ?? {};
  }

  /** The field for a member or an item that may be any of these. `isNeeded` says that an object requires it. */
  private fieldFor(schemas: unknown[], mode: Mode, isNeeded = false): Spec {
    const field = this.build(schemas, mode, isNeeded);
    const { overrideFor } = this.options;
    return overrideFor ? withOptions(field, { fallback: overrideFor(schemas, mode === 'lenient') }) : field;
  }

  /** The same for a whole value. */
  build(schemas: unknown[], mode: Mode = 'lenient', isNeeded = false): Spec {
    const [cases, casesKey] = casesOfAny(schemas);
    const key = `${mode} ${isNeeded} ${casesKey}`;
    if (this.fields.has(key)) return this.fields.get(key)!;
    let field: Spec | undefined;
    const write = (): Spec => (field ??= this.union(cases, mode, isNeeded, schemas.some(isUnion)));
    this.fields.set(key, new Spec(lazySpec(write)));
    if (this.depth++ < DEEPEST_AT_ONCE) this.fields.set(key, write());
    this.depth--;
    return this.fields.get(key)!;
  }

  private union(cases: JsonSchema[], mode: Mode, isNeeded: boolean, isAnyOf: boolean): Spec {
    // A preprocess must get what was sent, whatever stands beside it.
    if (cases.some((one) => one[READS_AS] === 'any')) return AS_SENT;
    const ofType = (name: string): JsonSchema[] => cases.filter((one) => typeNameOf(one) === name);
    const [lists, objects] = [ofType('array'), ofType('object')];
    const singles = cases.filter((one) => !['array', 'object', 'null', 'any'].includes(typeNameOf(one)));
    const isNullable = ofType('null').length > 0;
    const takesAny = ofType('any').length > 0 || cases.some((one) => one[TAKES_ANY_TEXT]);
    const isSingle = singles.length > 0 && lists.length + objects.length === 0;
    const asText = isAnyOf && new Set(cases.map(typeNameOf)).size > 1 && this.options.converts?.() === true;

    const takesBlank = !isNullable && singles.some((one) => isFreeText(one) || (isNeeded && isText(one)));
    const blanks = takesBlank ? [] : blankLiteralsIn(singles);
    const keepsBlank = takesBlank || blanks.length > 0;
    const writer = new ScalarFieldBuilder(this.fieldOptions, keepsBlank);
    const alternatives =
      isSingle && mode === 'lenient' && new Set(singles.map(typeNameOf)).size === 1
        ? [writer.plain(...singles)]
        : [
            ...(mode === 'unconverted'
              ? singles.map((one) => withOptions(writer.withRules(one), isText(one) ? {} : { coerce: false }))
              : writer.inUnion(singles)),
            ...this.branches(lists, mode, (some, how) => this.list(some, how)),
            ...this.objects(objects, mode),
            ...(mode === 'lenient' ? writer.withoutRules(singles) : []),
          ];
    if (takesAny || alternatives.length === 0) alternatives.push(AS_SENT);

    const options: Dictionary = isSingle ? { repeated: this.fieldOptions.repeated } : {};
    const keepsJsonText = ofType('any').length > 0 || singles.some(takesAnyText);
    if (asText) {
      const all = isNullable ? [nullAsText(singles.some(isText)), ...alternatives] : alternatives;
      const field = oneOf(all, isNullable || keepsBlank ? { ifBlank: 'read' } : {}, keepsJsonText);
      return withOptions(field, { ...options, into: scalarAsText });
    }
    if (blanks.length > 0) {
      const otherwise = isNullable ? null : undefined;
      options.into = (value: unknown): unknown => (isBlankText(value) && !blanks.includes(value) ? otherwise : value);
    }
    // `any` would take a blank for a value, where a nullable field takes it for `null`.
    if (alternatives.length > 1 || (isNullable && alternatives[0] === AS_SENT)) {
      const presence = {
        ...(keepsBlank && { ifBlank: 'read' as const }),
        ...(singles.some(isText) && { readsNullText: false }),
      };
      return withOptions(oneOf(alternatives, presence, keepsJsonText), {
        ...options,
        nullable: isNullable,
      });
    }
    const {
      typeSpec,
      options: { blank, ...own },
    } = alternatives[0]!;
    return withOptions(new Spec(typeSpec, own), {
      ...options,
      blank: isNullable && !keepsBlank ? undefined : blank,
      nullable: isNullable || undefined,
    });
  }

  /** The alternatives for several lists or objects: each branch by itself, and then all of them as one. */
  private branches(cases: JsonSchema[], mode: Mode, write: (cases: JsonSchema[], mode: Mode) => Spec): Spec[] {
    if (cases.length < 2) return cases.map((one) => write([one], mode));
    const modes: Mode[] = mode === 'unconverted' ? [mode] : ['unconverted', 'byRules'];
    const apart = modes.flatMap((how) => cases.map((one) => write([one], how)));
    return mode === 'lenient' ? [...apart, write(cases, mode)] : apart;
  }

  private list(lists: JsonSchema[], mode: Mode): Spec {
    const { separator } = this.fieldOptions;
    const listOf = (item: Spec, options?: Dictionary): Spec =>
      withOptions(new Spec({ kind: 'list', item }, options), { separator });
    const [{ prefixItems, items = true, minItems, maxItems }] = lists as [JsonSchema];
    if (lists.length > 1 || !Array.isArray(prefixItems)) {
      return listOf(
        this.fieldFor(
          lists.flatMap((one) => [one.prefixItems ?? [], one.items ?? (one.prefixItems ? [] : true)].flat()),
          mode,
        ),
      );
    }
    const positions = prefixItems.map((item) => this.fieldFor([item], mode));
    if ((items === false || maxItems === positions.length) && minItems === positions.length)
      return withOptions(new Spec({ kind: 'tuple', items: positions }), { separator });
    // A tuple of ours has one length, so here each item is cast by itself.
    const rest = this.fieldFor([items], mode);
    const into = (sent: unknown[]): unknown => {
      const values = inPositions(sent, positions.length).map((raw, at) => castBy(positions[at] ?? rest, raw, [at]));
      while (values.length > 0 && values.at(-1) === undefined) values.pop();
      return values.find((value) => value instanceof Invalid) ?? values;
    };
    const described = [...prefixItems, ...(maxItems === positions.length || items === true ? [] : [items])].flatMap(
      casesOf,
    );
    const splits = described.every(({ type }) => type !== 'string' && type !== undefined);
    return listOf(POSITION_AS_SENT, { into, ...(splits && { separator: ',' }) });
  }

  private objects(objects: JsonSchema[], mode: Mode): Spec[] {
    const tag = objects.length > 1 ? tagOf(objects) : undefined;
    if (tag) {
      const [key, type] = tag;
      const branches = objects.flatMap((one) =>
        valuesIn(propertiesIn(one)[key])!.map((value) => [value, this.object([one], mode, [])]),
      );
      return [new Spec({ kind: 'variants', key, branches: Object.fromEntries(branches), tag: type })];
    }
    const allKeys = objects.flatMap((one) => Object.keys(propertiesIn(one)));
    return this.branches(objects, mode, (some, how) =>
      some.some((one) => Object.keys(propertiesIn(one)).length > 0 || hasKeyPatterns(one))
        ? this.object(some, how, how === 'unconverted' ? allKeys : [])
        : new Spec({
            kind: 'map',
            item: this.fieldFor(
              some.flatMap(additionalSchemasOf).length > 0 ? some.flatMap(additionalSchemasOf) : [true],
              how,
            ),
            key: undefined,
          }),
    );
  }

  /** One object with the keys of all these. It refuses those of `rivalKeys` that it lacks, which another branch may need read. */
  private object(objects: JsonSchema[], mode: Mode, rivalKeys: string[]): Spec {
    const shape: Dictionary = {};
    for (const key of objects.flatMap((one) => Object.keys(propertiesIn(one)))) {
      const holders = objects.filter((one) => Object.hasOwn(propertiesIn(one), key));
      const isNeeded = holders.every((one) => requiredIn(one).includes(key));
      const field = this.fieldFor(
        holders.map((one) => getOwn(propertiesIn(one), key)),
        mode,
        isNeeded,
      );
      setOwn(shape, key, mode !== 'lenient' && isNeeded ? withOptions(field, { required: true }) : field);
    }
    for (const key of rivalKeys) if (!Object.hasOwn(shape, key)) setOwn(shape, key, builtIn('any', { absent: true }));

    const others = new Map(
      objects.flatMap(additionalSchemasOf).map((schema) => [schema, this.fieldFor([schema], mode)]),
    );
    const into = (read: Dictionary): unknown => {
      const entries = Object.entries(read).map(([key, value]) => {
        const field = Object.hasOwn(shape, key) ? undefined : others.get(schemaForAdditionalKey(objects, key));
        return [key, field ? castBy(field, value, [key]) : value];
      });
      const refusal = entries.find(([, value]) => value instanceof Invalid)?.[1];
      return refusal ?? Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    };
    const unknown = mode !== 'lenient' && objects[0]!.additionalProperties === false ? 'reject' : 'keep';
    const isStrippedLater = objects.every(({ additionalProperties }) => !additionalProperties);
    return new Spec({ ...objectSpec(shape, { unknown, ...(others.size > 0 && { into }) }), isStrippedLater });
  }
}

// A validator that converts, as Ajv does, tries each branch of a union in turn. It would turn our `null` into the first
// branch's 0, or 1 into its `true`. So it is handed the value's usual text, which it reads as it always has.

const nullAsText = (takesText: boolean): Spec =>
  builtIn('string', { blank: 'keep', format: takesText ? /^\s*$/ : /^\s*(?:null\s*)?$/, into: () => '' });

const scalarAsText = (value: unknown): unknown =>
  typeof value === 'number' || typeof value === 'boolean' ? `${value}` : value;
