import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { PlanOwner, planOf } from '../engine/cache.js';
import type { CastResult } from '../engine/state/call.js';
import { Scheduler } from '../engine/state/scheduler.js';
import { throwSchemaError } from '../errors/exceptions.js';
import { unknownName } from '../errors/suggest.js';
import { writeJsonSchema } from '../json-schema/writer.js';
import { namesOf } from '../schema/builder/object-keys.js';
import { isDefined, type ObjectSpec, rejectForeignSchema, SPEC, Spec } from '../schema/definition/spec.js';
import type { ObjectNode } from '../schema/nodes/nodes.js';
import type { JsonSchemaOptions } from '../types/scalar.js';
import { type Dictionary, isPlain } from '../values/records.js';

const toStandard = (result: CastResult<unknown>): StandardSchemaV1.Result<unknown> =>
  result.ok ? { value: result.value } : { issues: result.errors };

const NOT_JSON_SCHEMA = 'a-paramcast-schema-needs-castPlugin-registered-and-awaited-before-its-route';

/** The runtime implementation of the `Field` type. */
export class FieldDefinition extends PlanOwner {
  get '~standard'(): StandardSchemaV1.Props & StandardJSONSchemaV1.Props {
    const plan = planOf(this);
    const write = (io: JsonSchemaOptions['io']) => (options: StandardJSONSchemaV1.Options) =>
      writeJsonSchema(plan.root, { io, target: options?.target as JsonSchemaOptions['target'] });
    return {
      version: 1,
      vendor: 'paramcast',
      validate(input) {
        const result = plan.cast(input, {}, new Scheduler(plan.limits.concurrency));
        return result instanceof Promise ? result.then(toStandard) : toStandard(result);
      },
      jsonSchema: { input: write('input'), output: write('output') },
    };
  }

  // Ajv would treat this object as a JSON Schema that allows everything. These two getters make Ajv throw, so that a
  // Fastify route without the plugin fails at startup.
  get $schema(): string {
    return NOT_JSON_SCHEMA;
  }

  get type(): string {
    return NOT_JSON_SCHEMA;
  }
}

/** The runtime implementation of the `Schema` type. */
export class SchemaDefinition extends FieldDefinition {
  readonly fields: Dictionary;

  constructor(spec: ObjectSpec) {
    super(new Spec(spec));
    this.fields = spec.shape;
    planOf(this);
  }

  /** The spec that derived schemas start from. They must not inherit the `id`. */
  get #specWithoutId(): ObjectSpec {
    const spec = this[SPEC].typeSpec as ObjectSpec;
    const { id: _, ...options } = spec.options;
    return { ...spec, options };
  }

  extend(shape: unknown): SchemaDefinition {
    const spec = this.#specWithoutId;
    const added = toShape(shape);
    const partial = spec.partial.filter((name) => !Object.hasOwn(added, name));
    return new SchemaDefinition({ ...spec, shape: { ...spec.shape, ...added }, partial });
  }

  pick(...names: string[]): SchemaDefinition {
    return this.#select('pick', names);
  }

  omit(...names: string[]): SchemaDefinition {
    return this.#select('omit', names);
  }

  partial(): SchemaDefinition {
    return new SchemaDefinition({ ...this.#specToReshape('partial'), partial: Object.keys(this.fields) });
  }

  with(options: Dictionary): SchemaDefinition {
    const spec = this.#specWithoutId;
    const limits = options.limits && { limits: { ...(spec.options.limits as object), ...options.limits } };
    return new SchemaDefinition({ ...spec, options: { ...spec.options, ...options, ...(limits as object) } });
  }

  /** Returns the spec for `pick`, `omit` or `partial`. Throws if a callback of the schema expects every field. */
  #specToReshape(method: string): ObjectSpec {
    const spec = this.#specWithoutId;
    if (spec.options.func || spec.options.into) {
      throwSchemaError('', `${method} cannot be used on a schema with its own func or into, which expects every field`);
    }
    return spec;
  }

  #select(method: 'pick' | 'omit', names: string[]): SchemaDefinition {
    const spec = this.#specToReshape(method);
    const declared = Object.keys(spec.shape);
    if (names.some((name) => typeof name !== 'string'))
      throwSchemaError('', `${method} takes names, as in ${method}("a", "b")`);
    for (const name of names)
      if (!declared.includes(name)) throwSchemaError('', `${method} names an ${unknownName('field', name, declared)}`);
    const isKept = (name: string): boolean => names.includes(name) === (method === 'pick');
    const removed = (planOf(this).root.type as ObjectNode).members.filter(({ name }) => !isKept(name)).flatMap(namesOf);
    const shape = Object.fromEntries(Object.entries(spec.shape).filter(([name]) => isKept(name)));
    return new SchemaDefinition({ ...spec, shape, removed: [...spec.removed, ...removed] });
  }
}

export function toShape(shape: unknown): Dictionary {
  if (!isDefined(shape)) rejectForeignSchema(shape, '');
  if (isPlain(shape) && !isDefined(shape)) return { ...shape };
  const hint = isDefined(shape) ? 'use the schema’s fields' : 'use defineField for a value that is no object';
  return throwSchemaError('', `expected a plain object of fields; ${hint}`);
}
