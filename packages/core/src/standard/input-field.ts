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

// Builds the input field for a JSON Schema: a paramcast field that converts a request's strings for another validator.
// It requires nothing, has no defaults and keeps unknown keys. It has rules only inside unions, to pick an alternative.

export interface InputFieldOptions {
  /** The options of the `fromStandard` field, such as `repeated` and `timeZone`. */
  fieldOptions?: Dictionary;
  /**
   * Returns the `fallback` for the field of these schemas. `isLenient` is false while a union's alternative is tried.
   */
  overrideFor?(schemas: unknown[], isLenient: boolean): Override;
  /** Whether the validator converts values itself, as Ajv does with `coerceTypes`. */
  converts?(): boolean;
}

/**
 * A union tries its alternatives in three modes. `unconverted` applies the rules to the value as sent, so a value that
 * the library already accepts stays unchanged. `byRules` converts it first. `lenient` converts a value that passes no
 * alternative, so that the library can report why.
 */
type Mode = 'unconverted' | 'byRules' | 'lenient';

const builtIn = (name: string, options?: Dictionary): Spec => new Spec({ kind: 'builtIn', name }, options);
const oneOf = (alternatives: Spec[], presence: Partial<Presence>, takesAnyText: boolean): Spec =>
  new Spec({ kind: 'oneOf', alternatives, libraryPresence: presence, takesAnyText });

const AS_SENT: Spec = builtIn('any');

/** A list drops the blank in `,100` unless its item has an override. In a tuple, that would move the 100. */
const POSITION_AS_SENT: Spec = builtIn('any', { fallback: new Override((_sent, value) => value) });

/** Restores the gaps that a list has closed, within a tuple's positions: `a[1]=100` gives `[undefined, '100']`. */
function inPositions(items: unknown[], count: number): unknown[] {
  const placed: unknown[] = [];
  items.forEach((item, index) => {
    const sentIndex = Math.min(Number(sentIndexes.get(items)?.[index] ?? index), count);
    placed[Math.max(placed.length, sentIndex)] = item;
  });
  return Array.from(placed);
}

/** An intersection of recursive schemas has new cases at every level, so deeper levels are built lazily. */
const MAX_EAGER_DEPTH = 20;

/** Casts a value inside an `into`. This covers what no paramcast field can express, such as a tuple with a rest. */
function castWith(field: Spec, raw: unknown, path: Path): unknown {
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

  /** Builds the field for a member or an item that may match any of the schemas. */
  private buildChild(schemas: unknown[], mode: Mode, isRequired = false): Spec {
    const field = this.build(schemas, mode, isRequired);
    const { overrideFor } = this.options;
    return overrideFor ? withOptions(field, { fallback: overrideFor(schemas, mode === 'lenient') }) : field;
  }

  /** Builds the field for a value that may match any of the schemas. `isRequired` says that its object requires it. */
  build(schemas: unknown[], mode: Mode = 'lenient', isRequired = false): Spec {
    const [cases, casesKey] = casesOfAny(schemas);
    const key = `${mode} ${isRequired} ${casesKey}`;
    if (this.fields.has(key)) return this.fields.get(key)!;
    let field: Spec | undefined;
    const create = (): Spec => (field ??= this.buildFromCases(cases, mode, isRequired, schemas.some(isUnion)));
    this.fields.set(key, new Spec(lazySpec(create)));
    if (this.depth++ < MAX_EAGER_DEPTH) this.fields.set(key, create());
    this.depth--;
    return this.fields.get(key)!;
  }

  private buildFromCases(cases: JsonSchema[], mode: Mode, isRequired: boolean, isAnyOf: boolean): Spec {
    // `z.preprocess` must get the value as it was sent, whatever other alternatives there are.
    if (cases.some((schema) => schema[READS_AS] === 'any')) return AS_SENT;
    const ofType = (name: string): JsonSchema[] => cases.filter((schema) => typeNameOf(schema) === name);
    const [lists, objects] = [ofType('array'), ofType('object')];
    const scalars = cases.filter((schema) => !['array', 'object', 'null', 'any'].includes(typeNameOf(schema)));
    const isNullable = ofType('null').length > 0;
    const takesAny = ofType('any').length > 0 || cases.some((schema) => schema[TAKES_ANY_TEXT]);
    const isScalar = scalars.length > 0 && lists.length + objects.length === 0;
    const isPassedAsText = isAnyOf && new Set(cases.map(typeNameOf)).size > 1 && this.options.converts?.() === true;

    const takesBlank = !isNullable && scalars.some((schema) => isFreeText(schema) || (isRequired && isText(schema)));
    const blanks = takesBlank ? [] : blankLiteralsIn(scalars);
    const keepsBlank = takesBlank || blanks.length > 0;
    const scalarFields = new ScalarFieldBuilder(this.fieldOptions, keepsBlank);
    const alternatives =
      isScalar && mode === 'lenient' && new Set(scalars.map(typeNameOf)).size === 1
        ? [scalarFields.withoutRules(...scalars)]
        : [
            ...(mode === 'unconverted'
              ? scalars.map((schema) =>
                  withOptions(scalarFields.withRules(schema), isText(schema) ? {} : { coerce: false }),
                )
              : scalarFields.alternatives(scalars)),
            ...this.alternativesByMode(lists, mode, (group, groupMode) => this.buildList(group, groupMode)),
            ...this.objectAlternatives(objects, mode),
            ...(mode === 'lenient' ? scalarFields.lastResorts(scalars) : []),
          ];
    if (takesAny || alternatives.length === 0) alternatives.push(AS_SENT);

    const options: Dictionary = isScalar ? { repeated: this.fieldOptions.repeated } : {};
    const keepsJsonText = ofType('any').length > 0 || scalars.some(takesAnyText);
    if (isPassedAsText) {
      const all = isNullable ? [nullAsText(scalars.some(isText)), ...alternatives] : alternatives;
      const field = oneOf(all, isNullable || keepsBlank ? { ifBlank: 'read' } : {}, keepsJsonText);
      return withOptions(field, { ...options, into: scalarAsText });
    }
    if (blanks.length > 0) {
      const otherwise = isNullable ? null : undefined;
      options.into = (value: unknown): unknown => (isBlankText(value) && !blanks.includes(value) ? otherwise : value);
    }
    // `any` alone would keep a blank. Inside a nullable `oneOf`, the blank becomes `null`.
    if (alternatives.length > 1 || (isNullable && alternatives[0] === AS_SENT)) {
      const presence = {
        ...(keepsBlank && { ifBlank: 'read' as const }),
        ...(scalars.some(isText) && { readsNullText: false }),
      };
      return withOptions(oneOf(alternatives, presence, keepsJsonText), {
        ...options,
        nullable: isNullable,
      });
    }
    const {
      typeSpec,
      options: { blank, ...ownOptions },
    } = alternatives[0]!;
    return withOptions(new Spec(typeSpec, ownOptions), {
      ...options,
      blank: isNullable && !keepsBlank ? undefined : blank,
      nullable: isNullable || undefined,
    });
  }

  /** Returns the alternatives for several lists or objects: each case in each mode, and last all of them merged. */
  private alternativesByMode(
    cases: JsonSchema[],
    mode: Mode,
    create: (cases: JsonSchema[], mode: Mode) => Spec,
  ): Spec[] {
    if (cases.length < 2) return cases.map((schema) => create([schema], mode));
    const modes: Mode[] = mode === 'unconverted' ? [mode] : ['unconverted', 'byRules'];
    const separate = modes.flatMap((groupMode) => cases.map((schema) => create([schema], groupMode)));
    return mode === 'lenient' ? [...separate, create(cases, mode)] : separate;
  }

  private buildList(lists: JsonSchema[], mode: Mode): Spec {
    const { separator } = this.fieldOptions;
    const listOf = (item: Spec, options?: Dictionary): Spec =>
      withOptions(new Spec({ kind: 'list', item }, options), { separator });
    const [{ prefixItems, items = true, minItems, maxItems }] = lists as [JsonSchema];
    if (lists.length > 1 || !Array.isArray(prefixItems)) {
      return listOf(
        this.buildChild(
          lists.flatMap((schema) =>
            [schema.prefixItems ?? [], schema.items ?? (schema.prefixItems ? [] : true)].flat(),
          ),
          mode,
        ),
      );
    }
    const positions = prefixItems.map((item) => this.buildChild([item], mode));
    if ((items === false || maxItems === positions.length) && minItems === positions.length)
      return withOptions(new Spec({ kind: 'tuple', items: positions }), { separator });
    // A paramcast tuple has a fixed length. This one does not, so each item is cast separately.
    const rest = this.buildChild([items], mode);
    const into = (sent: unknown[]): unknown => {
      const values = inPositions(sent, positions.length).map((raw, index) =>
        castWith(positions[index] ?? rest, raw, [index]),
      );
      while (values.length > 0 && values.at(-1) === undefined) values.pop();
      return values.find((value) => value instanceof Invalid) ?? values;
    };
    const itemCases = [...prefixItems, ...(maxItems === positions.length || items === true ? [] : [items])].flatMap(
      casesOf,
    );
    const splits = itemCases.every(({ type }) => type !== 'string' && type !== undefined);
    return listOf(POSITION_AS_SENT, { into, ...(splits && { separator: ',' }) });
  }

  private objectAlternatives(objects: JsonSchema[], mode: Mode): Spec[] {
    const tag = objects.length > 1 ? tagOf(objects) : undefined;
    if (tag) {
      const [key, type] = tag;
      const branches = objects.flatMap((schema) =>
        valuesIn(propertiesIn(schema)[key])!.map((value) => [value, this.buildObject([schema], mode, [])]),
      );
      return [new Spec({ kind: 'variants', key, branches: Object.fromEntries(branches), tag: type })];
    }
    const allKeys = objects.flatMap((schema) => Object.keys(propertiesIn(schema)));
    return this.alternativesByMode(objects, mode, (group, groupMode) =>
      group.some((schema) => Object.keys(propertiesIn(schema)).length > 0 || hasKeyPatterns(schema))
        ? this.buildObject(group, groupMode, groupMode === 'unconverted' ? allKeys : [])
        : new Spec({
            kind: 'map',
            item: this.buildChild(
              group.flatMap(additionalSchemasOf).length > 0 ? group.flatMap(additionalSchemasOf) : [true],
              groupMode,
            ),
            key: undefined,
          }),
    );
  }

  /**
   * Builds one object with the keys of all the cases. It rejects those of `otherBranchKeys` that it does not declare,
   * because another alternative may need to convert them.
   */
  private buildObject(objects: JsonSchema[], mode: Mode, otherBranchKeys: string[]): Spec {
    const shape: Dictionary = {};
    for (const key of objects.flatMap((schema) => Object.keys(propertiesIn(schema)))) {
      const declaring = objects.filter((schema) => Object.hasOwn(propertiesIn(schema), key));
      const isRequired = declaring.every((schema) => requiredIn(schema).includes(key));
      const field = this.buildChild(
        declaring.map((schema) => getOwn(propertiesIn(schema), key)),
        mode,
        isRequired,
      );
      setOwn(shape, key, mode !== 'lenient' && isRequired ? withOptions(field, { required: true }) : field);
    }
    for (const key of otherBranchKeys)
      if (!Object.hasOwn(shape, key)) setOwn(shape, key, builtIn('any', { absent: true }));

    const additionalFields = new Map(
      objects.flatMap(additionalSchemasOf).map((schema) => [schema, this.buildChild([schema], mode)]),
    );
    const into = (read: Dictionary): unknown => {
      const entries = Object.entries(read).map(([key, value]) => {
        const field = Object.hasOwn(shape, key)
          ? undefined
          : additionalFields.get(schemaForAdditionalKey(objects, key));
        return [key, field ? castWith(field, value, [key]) : value];
      });
      const error = entries.find(([, value]) => value instanceof Invalid)?.[1];
      return error ?? Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    };
    const unknown = mode !== 'lenient' && objects[0]!.additionalProperties === false ? 'reject' : 'keep';
    const isStrippedLater = objects.every(({ additionalProperties }) => !additionalProperties);
    return new Spec({ ...objectSpec(shape, { unknown, ...(additionalFields.size > 0 && { into }) }), isStrippedLater });
  }
}

// A coercing validator such as Ajv tries each alternative of a union in turn. It would turn our `null` into the first
// alternative's 0, or our 1 into its `true`. So it gets the value as normalised text, and converts that itself.

const nullAsText = (takesText: boolean): Spec =>
  builtIn('string', { blank: 'keep', format: takesText ? /^\s*$/ : /^\s*(?:null\s*)?$/, into: () => '' });

const scalarAsText = (value: unknown): unknown =>
  typeof value === 'number' || typeof value === 'boolean' ? `${value}` : value;
