import type { StandardSchemaV1 } from '@standard-schema/spec';
import { IS_ANY, MAY_BE_UNDEFINED, READS_AS, TAKES_ANY_TEXT, TRANSFORMS } from '../../json-schema/extensions.js';
import { enumValuesOf } from '../../rules/enums.js';
import type { JsonSchema } from '../../types/scalar.js';
import {
  BIGINT,
  bigintLiterals,
  DATE,
  FILE,
  type LibrarySchema,
  NO_VALUE,
  type Purpose,
  seemsConstant,
  sideOf,
  stringifyWithBigints,
} from './library.js';
import { type Zod3Definition, type Zod3Schema, zod3AcceptsOnlyFiles, zod3DefinitionOf } from './zod-internals.js';
import { zodValidator } from './zod-validator.js';
import { describeChecked } from './zod3-checks.js';

// Zod 3 has no JSON Schema, so this file writes one from its definitions.

/** `z.string()` gives `'String'`. */
const kindOf = (schema: Zod3Schema): string => zod3DefinitionOf(schema).typeName.slice('Zod'.length);

function describeLiterals(values: unknown[]): JsonSchema {
  const types = new Set(values.map((value) => (value === null ? 'null' : typeof value)));
  return {
    ...(types.size === 1 && { type: [...types][0] }),
    ...(values.length === 1 ? { const: values[0] } : { enum: values }),
  };
}

class Zod3Converter {
  readonly definitions: Record<string, JsonSchema> = {};
  /** Holds `undefined` while a schema is being described, which is how recursion is detected. */
  private readonly cache = new Map<Zod3Schema, JsonSchema | undefined>();
  /** The names under `$defs` of the recursive schemas. */
  private readonly names = new Map<Zod3Schema, string>();
  private readonly isInput: boolean;

  constructor(private readonly purpose: Purpose) {
    this.isInput = sideOf(purpose) === 'input';
  }

  readonly describe = (node: Zod3Schema): JsonSchema => {
    const { cache, names } = this;
    if (!cache.has(node)) {
      cache.set(node, undefined);
      const { description } = zod3DefinitionOf(node);
      cache.set(node, { ...this.describeType(node), ...(description !== undefined && { description }) });
      if (names.has(node)) this.definitions[names.get(node)!] = cache.get(node)!;
    } else if (!cache.get(node) && !names.has(node)) {
      names.set(node, `__schema${names.size}`);
    }
    return names.has(node) ? { $ref: `#/$defs/${names.get(node)}` } : cache.get(node)!;
  };

  /** Returns the keywords if the JSON Schema is being written for this purpose, and none otherwise. */
  private onlyFor(purpose: Purpose, keywords: JsonSchema): JsonSchema {
    return this.purpose === purpose ? keywords : {};
  }

  private noValue(): JsonSchema {
    return this.purpose === 'writing' ? NO_VALUE : { not: {} };
  }

  private mayBeAbsent(node: Zod3Schema, depth = 0): boolean {
    const def = zod3DefinitionOf(node);
    const anyMayBeAbsent = (...nodes: Zod3Schema[]): boolean =>
      depth < 20 && nodes.some((inner) => this.mayBeAbsent(inner, depth + 1));
    const kind = kindOf(node);
    if (['Optional', 'Undefined', 'Void', 'Any', 'Unknown'].includes(kind)) return true;
    if (kind === 'Default') return this.isInput;
    if (kind === 'Effects') return !zod3AcceptsOnlyFiles(node) && anyMayBeAbsent(def.schema);
    if (kind === 'Pipeline') return anyMayBeAbsent(this.isInput ? def.in : def.out);
    if (kind === 'Union') return anyMayBeAbsent(...def.options);
    if (kind === 'Lazy') return anyMayBeAbsent(def.getter());
    return kind === 'Branded' ? anyMayBeAbsent(def.type) : def.innerType !== undefined && anyMayBeAbsent(def.innerType);
  }

  private describeObject({ shape, catchall, unknownKeys }: Zod3Definition): JsonSchema {
    const fields = Object.entries(shape());
    const required = fields.filter(([, field]) => !this.mayBeAbsent(field)).map(([key]) => key);
    const byUnknownKeys =
      unknownKeys === 'passthrough' ? {} : unknownKeys === 'strict' || !this.isInput ? false : undefined;
    const additionalProperties = kindOf(catchall) === 'Never' ? byUnknownKeys : this.describe(catchall);
    return {
      type: 'object',
      properties: Object.fromEntries(fields.map(([key, field]) => [key, this.describe(field)])),
      ...(required.length > 0 && { required }),
      ...(additionalProperties !== undefined && { additionalProperties }),
    };
  }

  private describeEffects(node: Zod3Schema): JsonSchema {
    const { schema, effect } = zod3DefinitionOf(node);
    if (zod3AcceptsOnlyFiles(node)) return FILE;
    // `z.custom` and `z.instanceof` are refinements of `z.any()`, but must not count as an explicit `any`.
    if (effect.type === 'refinement') return kindOf(schema) === 'Any' ? {} : this.describe(schema);
    const inner = this.describe(schema);
    if (effect.type === 'preprocess') return { ...inner, ...this.onlyFor('reading', { [READS_AS]: 'any' }) };
    if (this.isInput) return { ...inner, ...this.onlyFor('reading', { [TRANSFORMS]: true }) };
    return this.onlyFor('writing', { [TRANSFORMS]: true, [MAY_BE_UNDEFINED]: true });
  }

  private describeDefault({ innerType, defaultValue }: Zod3Definition): JsonSchema {
    const inner = this.describe(innerType);
    if (this.purpose === 'reading') return { ...inner, default: null };
    // A default is an input. After a transform, it is not a valid output.
    if (
      !seemsConstant(defaultValue) ||
      (!this.isInput && Object.keys(inner).every((key) => key === TRANSFORMS || key === MAY_BE_UNDEFINED))
    )
      return inner;
    return { ...inner, default: JSON.parse(stringifyWithBigints(defaultValue() ?? null)) };
  }

  private describeType(node: Zod3Schema): JsonSchema {
    const def = zod3DefinitionOf(node);
    const { describe, isInput } = this;
    switch (kindOf(node)) {
      case 'String': {
        const transforms = def.checks.some(({ kind }) => /^(?:trim|to)/.test(kind));
        const keywords = transforms ? this.onlyFor('reading', { [TRANSFORMS]: true }) : {};
        return { ...describeChecked('string', def.checks), ...keywords };
      }
      case 'Number':
        return describeChecked('number', def.checks);
      case 'Boolean':
        return { type: 'boolean' };
      case 'Null':
        return { type: 'null' };
      case 'Date':
        return this.purpose === 'reading' ? { [READS_AS]: 'datetime' } : DATE;
      case 'BigInt':
        return this.purpose === 'reading' ? { [READS_AS]: 'bigint' } : BIGINT;
      case 'Literal':
        if (typeof def.value === 'bigint' && this.purpose === 'writing') return bigintLiterals([def.value]);
        if (typeof def.value === 'bigint') return this.purpose === 'reading' ? { [READS_AS]: 'bigint' } : BIGINT;
        return def.value === undefined ? this.noValue() : describeLiterals([def.value]);
      case 'Enum':
      case 'NativeEnum':
        return describeLiterals(enumValuesOf(def.values) as unknown[]);
      case 'Any':
      case 'Unknown':
        return this.onlyFor('writing', { [IS_ANY]: true });
      case 'Undefined':
      case 'Void':
      case 'Never':
        return this.noValue();
      case 'Object':
        return this.describeObject(def);
      case 'Array': {
        const [minItems, maxItems] = [def.minLength, def.maxLength].map((bound) => (def.exactLength ?? bound)?.value);
        return {
          type: 'array',
          items: describe(def.type),
          ...(minItems && { minItems }),
          ...(maxItems !== undefined && { maxItems }),
        };
      }
      case 'Tuple': {
        const rest = def.rest ? { items: describe(def.rest) } : { items: false, maxItems: def.items.length };
        return { type: 'array', prefixItems: def.items.map(describe), minItems: def.items.length, ...rest };
      }
      case 'Record': {
        const keys = describe(def.keyType);
        const propertyNames = keys.type === 'string' || keys.anyOf ? { propertyNames: keys } : {};
        return { type: 'object', ...propertyNames, additionalProperties: describe(def.valueType) };
      }
      case 'Map':
        return this.onlyFor('writing', {
          type: 'object',
          propertyNames: describe(def.keyType),
          additionalProperties: describe(def.valueType),
        });
      case 'Set':
        return this.onlyFor('writing', { type: 'array', items: describe(def.valueType) });
      case 'Union':
        return { anyOf: def.options.map(describe) };
      case 'DiscriminatedUnion':
        return { oneOf: def.options.map(describe) };
      case 'Intersection': {
        // Neither side may keep `additionalProperties: false`, or it would reject the other side's keys.
        const allowOtherKeys = ({ additionalProperties: rest, ...side }: JsonSchema): JsonSchema =>
          rest ? { ...side, additionalProperties: rest } : side;
        return { allOf: [def.left, def.right].map(describe).map(allowOtherKeys) };
      }
      case 'Nullable':
        return { anyOf: [describe(def.innerType), { type: 'null' }] };
      case 'Optional':
      case 'Readonly':
        return describe(def.innerType);
      case 'Branded':
      case 'Promise':
        return describe(def.type);
      case 'Lazy':
        return describe(def.getter());
      case 'Default':
        return this.describeDefault(def);
      case 'Catch':
        return { ...describe(def.innerType), ...this.onlyFor('reading', { [TAKES_ANY_TEXT]: true }) };
      case 'Effects':
        return this.describeEffects(node);
      case 'Pipeline':
        return { ...describe(isInput ? def.in : def.out), ...this.onlyFor('reading', { [TRANSFORMS]: true }) };
      default:
        // A symbol, a function or `NaN`. Zod gets the value as it was sent, and in a response it is an unfiltered place.
        return {};
    }
  }
}

export const zod3 = (schema: StandardSchemaV1): LibrarySchema => ({
  describe(purpose) {
    const converter = new Zod3Converter(purpose);
    return { ...converter.describe(schema as unknown as Zod3Schema), $defs: converter.definitions };
  },
  validate: zodValidator(schema),
});
