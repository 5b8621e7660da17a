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
  probe,
  seemsConstant,
  sideOf,
  stringifyWithBigints,
} from './library.js';
import { zodValidator } from './zod-validator.js';
import { type Check, describeChecked } from './zod3-checks.js';

// Zod 3 gives no JSON Schema, so this writes one from its `_def`. That is safe to lean on, since Zod 3 no longer changes.

type Inner = 'innerType' | 'schema' | 'type' | 'in' | 'out' | 'left' | 'right' | 'keyType' | 'valueType' | 'catchall';

/** Each kind of schema has a few of these. */
interface Def extends Record<Inner, Node>, Record<'minLength' | 'maxLength' | 'exactLength', { value: number } | null> {
  typeName: string;
  description?: string;
  checks: Check[];
  value: unknown;
  values: unknown;
  options: Node[];
  items: Node[];
  rest: Node | null;
  unknownKeys: string;
  effect: { type: 'refinement' | 'transform' | 'preprocess'; refinement(value: unknown, context: object): unknown };
  shape(): Record<string, Node>;
  getter(): Node;
  defaultValue(): unknown;
}

interface Node {
  _def: Def;
}

const kindOf = ({ _def }: Node): string => _def.typeName.slice('Zod'.length);

function listed(values: unknown[]): JsonSchema {
  const types = new Set(values.map((value) => (value === null ? 'null' : typeof value)));
  return {
    ...(types.size === 1 && { type: [...types][0] }),
    ...(values.length === 1 ? { const: values[0] } : { enum: values }),
  };
}

/** `z.instanceof` and `z.custom` keep their test in a closure, so the only way to know it is to try it. */
function takesOnlyFiles({ _def: { schema, effect } }: Node): boolean {
  if (kindOf(schema) !== 'Any' || !String(effect.refinement).includes('fatal')) return false;
  const takes = (value: unknown): boolean | undefined => {
    let hasIssue = false;
    const result = probe(() => effect.refinement(value, { addIssue: () => (hasIssue = true) }) ?? 'returned');
    return result === undefined ? undefined : !hasIssue;
  };
  return takes({}) === false && takes('') === false && takes(new File([], 'a')) === true;
}

class Describer {
  readonly definitions: Record<string, JsonSchema> = {};
  private readonly known = new Map<Node, JsonSchema | undefined>();
  private readonly names = new Map<Node, string>();
  private readonly isInput: boolean;

  constructor(private readonly purpose: Purpose) {
    this.isInput = sideOf(purpose) === 'input';
  }

  readonly describe = (node: Node): JsonSchema => {
    const { known, names } = this;
    if (!known.has(node)) {
      known.set(node, undefined);
      const { description } = node._def;
      known.set(node, { ...this.bare(node), ...(description !== undefined && { description }) });
      if (names.has(node)) this.definitions[names.get(node)!] = known.get(node)!;
    } else if (!known.get(node) && !names.has(node)) {
      names.set(node, `__schema${names.size}`);
    }
    return names.has(node) ? { $ref: `#/$defs/${names.get(node)}` } : known.get(node)!;
  };

  private marked(purpose: Purpose, marks: JsonSchema): JsonSchema {
    return this.purpose === purpose ? marks : {};
  }

  private noValue(): JsonSchema {
    return this.purpose === 'writing' ? NO_VALUE : { not: {} };
  }

  private mayBeAbsent(node: Node, depth = 0): boolean {
    const { _def: def } = node;
    const some = (...nodes: Node[]): boolean => depth < 20 && nodes.some((one) => this.mayBeAbsent(one, depth + 1));
    const kind = kindOf(node);
    if (['Optional', 'Undefined', 'Void', 'Any', 'Unknown'].includes(kind)) return true;
    if (kind === 'Default') return this.isInput;
    if (kind === 'Effects') return !takesOnlyFiles(node) && some(def.schema);
    if (kind === 'Pipeline') return some(this.isInput ? def.in : def.out);
    if (kind === 'Union') return some(...def.options);
    if (kind === 'Lazy') return some(def.getter());
    return kind === 'Branded' ? some(def.type) : def.innerType !== undefined && some(def.innerType);
  }

  private object({ shape, catchall, unknownKeys }: Def): JsonSchema {
    const fields = Object.entries(shape());
    const required = fields.filter(([, field]) => !this.mayBeAbsent(field)).map(([key]) => key);
    const usual = unknownKeys === 'passthrough' ? {} : unknownKeys === 'strict' || !this.isInput ? false : undefined;
    const additionalProperties = kindOf(catchall) === 'Never' ? usual : this.describe(catchall);
    return {
      type: 'object',
      properties: Object.fromEntries(fields.map(([key, field]) => [key, this.describe(field)])),
      ...(required.length > 0 && { required }),
      ...(additionalProperties !== undefined && { additionalProperties }),
    };
  }

  private effects(node: Node): JsonSchema {
    const { schema, effect } = node._def;
    if (takesOnlyFiles(node)) return FILE;
    // `z.custom` and `z.instanceof` are refinements of `any`, though they do not take anything.
    if (effect.type === 'refinement') return kindOf(schema) === 'Any' ? {} : this.describe(schema);
    const inner = this.describe(schema);
    if (effect.type === 'preprocess') return { ...inner, ...this.marked('reading', { [READS_AS]: 'any' }) };
    if (this.isInput) return { ...inner, ...this.marked('reading', { [TRANSFORMS]: true }) };
    return this.marked('writing', { [TRANSFORMS]: true, [MAY_BE_UNDEFINED]: true });
  }

  private withDefault({ innerType, defaultValue }: Def): JsonSchema {
    const inner = this.describe(innerType);
    if (this.purpose === 'reading') return { ...inner, default: null };
    // The default is an input, so after a transform it is not what the handler gives.
    if (
      !seemsConstant(defaultValue) ||
      (!this.isInput && Object.keys(inner).every((key) => key === TRANSFORMS || key === MAY_BE_UNDEFINED))
    )
      return inner;
    return { ...inner, default: JSON.parse(stringifyWithBigints(defaultValue() ?? null)) };
  }

  private bare(node: Node): JsonSchema {
    const { _def: def } = node;
    const { describe, isInput } = this;
    switch (kindOf(node)) {
      case 'String': {
        const cleans = def.checks.some(({ kind }) => /^(?:trim|to)/.test(kind));
        const marks = cleans ? this.marked('reading', { [TRANSFORMS]: true }) : {};
        return { ...describeChecked('string', def.checks), ...marks };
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
        return def.value === undefined ? this.noValue() : listed([def.value]);
      case 'Enum':
      case 'NativeEnum':
        return listed(enumValuesOf(def.values) as unknown[]);
      case 'Any':
      case 'Unknown':
        return this.marked('writing', { [IS_ANY]: true });
      case 'Undefined':
      case 'Void':
      case 'Never':
        return this.noValue();
      case 'Object':
        return this.object(def);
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
        return this.marked('writing', {
          type: 'object',
          propertyNames: describe(def.keyType),
          additionalProperties: describe(def.valueType),
        });
      case 'Set':
        return this.marked('writing', { type: 'array', items: describe(def.valueType) });
      case 'Union':
        return { anyOf: def.options.map(describe) };
      case 'DiscriminatedUnion':
        return { oneOf: def.options.map(describe) };
      case 'Intersection': {
        // Neither side stays closed, or each would refuse the other's keys.
        const open = ({ additionalProperties: rest, ...side }: JsonSchema): JsonSchema =>
          rest ? { ...side, additionalProperties: rest } : side;
        return { allOf: [def.left, def.right].map(describe).map(open) };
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
        return this.withDefault(def);
      case 'Catch':
        return { ...describe(def.innerType), ...this.marked('reading', { [TAKES_ANY_TEXT]: true }) };
      case 'Effects':
        return this.effects(node);
      case 'Pipeline':
        return { ...describe(isInput ? def.in : def.out), ...this.marked('reading', { [TRANSFORMS]: true }) };
      default:
        return {};
    }
  }
}

export const isZod3 = (schema: StandardSchemaV1): boolean =>
  !('_zod' in schema) && typeof (schema as unknown as Partial<Node>)._def?.typeName === 'string';

export const zod3 = (schema: StandardSchemaV1): LibrarySchema => ({
  describe(purpose) {
    const describer = new Describer(purpose);
    return { ...describer.describe(schema as unknown as Node), $defs: describer.definitions };
  },
  validate: zodValidator(schema),
});
