import { refuse } from '../errors/exceptions.js';
import { getOwn, isRecord } from '../input/records.js';
import type { FieldNode } from '../schema/nodes.js';
import { BIGINT_PATTERN } from '../types/numbers.js';
import type { JsonSchema } from '../types/scalar.js';
import { casesOf, casesOfAny, propertiesIn, requiredIn, valuesIn } from './cases.js';
import { withDefinitions } from './definitions.js';
import { JsonSchemaWriter } from './json-schema.js';
import { KEEPS_UNKNOWN, nameIn, type Refuse, vetFields, vetWays } from './reply-limits.js';

// Restates a schema's output for fast-json-stringify, which writes Fastify's replies. Given the description itself, it
// would round numbers, turn `null` into `''`, move days into the server's zone, and choose a union's branch by rules.
// This says only which keys may leave, and has every single value written as it is.

/** A `Date` counts as text here, and a plain object is an error. A list is named so that it is not taken for text. */
const SINGLE: JsonSchema = { type: ['null', 'array', 'string', 'number', 'boolean'], items: { type: ['null'] } };
const DIGITS: JsonSchema = { type: 'string', nullable: true };
const IS_JSON: JsonSchema = { type: ['null', 'string', 'number', 'boolean', 'array', 'object'] };
const IS_OBJECT: JsonSchema = { type: 'object', not: { required: ['getTime', 'toISOString'] } };
const NO_MATCH: JsonSchema = { anyOf: [{ not: {} }] };

type Choice = [test: JsonSchema, schema: JsonSchema];

// biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
const choose = (test: JsonSchema, yes: JsonSchema, no: JsonSchema): JsonSchema => ({ if: test, then: yes, else: no });

/** The first choice whose test passes. It goes by halves, since the serialiser takes only a hundred levels. */
function firstOf(choices: Choice[]): JsonSchema {
  if (choices.length === 1) return choose(...choices[0]!, NO_MATCH);
  const half = choices.slice(0, choices.length >> 1);
  const yes = half.length === 1 ? half[0]![1] : firstOf(half);
  return choose({ anyOf: half.map(([test]) => test) }, yes, firstOf(choices.slice(half.length)));
}

const isMap = (object: JsonSchema): boolean => Boolean(object.additionalProperties);

/** The required keys of an object, each with its values if it lists them. */
const marksOf = (object: JsonSchema): [key: string, values: unknown[] | undefined][] =>
  requiredIn(object).map((key) => [key, valuesIn(getOwn(propertiesIn(object), key))]);

/** Whether no value of the other object has all of these marks. */
const rulesOut = (marks: ReturnType<typeof marksOf>, other: JsonSchema): boolean =>
  marks.some(([key, values]) => {
    const property = getOwn(propertiesIn(other), key);
    return property ? values && valuesIn(property)?.every((value) => !values.includes(value)) : !isMap(other);
  });

function testFor(object: JsonSchema): JsonSchema {
  const listed = marksOf(object).flatMap(([key, values]) => (values ? [[key, { enum: values }]] : []));
  return { type: 'object', required: requiredIn(object), properties: Object.fromEntries(listed) };
}

class ReplyWriter {
  readonly definitions: Record<string, JsonSchema> = {};

  constructor(private readonly refuse: Refuse) {}

  /** One schema for a value that may be any of these. */
  write(schemas: unknown[], path: string): JsonSchema {
    const [cases, key] = casesOfAny(schemas);
    const isComposite = ({ type }: JsonSchema): boolean => type === 'object' || type === 'array';
    if (cases.some(({ type }) => type === undefined)) return choose(IS_JSON, {}, DIGITS);
    const mayBeBigint = cases.some(({ pattern }) => pattern === BIGINT_PATTERN);
    const single = mayBeBigint ? choose(IS_JSON, { ...SINGLE }, DIGITS) : { ...SINGLE };
    if (!cases.some(isComposite)) return single;

    const name = `s${key}`;
    if (!Object.hasOwn(this.definitions, name)) {
      this.definitions[name] = {};
      const [objects, lists] = ['object', 'array'].map((wanted) => cases.filter(({ type }) => type === wanted));
      const object = objects!.length > 0 ? this.objects(objects!, path) : undefined;
      const list = lists!.length > 0 ? this.lists(lists!, path) : undefined;
      const isAlone = cases.filter(({ type }) => type !== 'null').length === 1;
      const other = list ? choose({ type: 'array' }, list, single) : single;
      this.definitions[name] = isAlone
        ? { ...(object ?? list), nullable: true }
        : object
          ? choose(IS_OBJECT, object, other)
          : other;
    }
    return { $ref: `#/$defs/${name}` };
  }

  private lists(lists: JsonSchema[], path: string): JsonSchema {
    const [{ prefixItems, items: rest }] = lists as [JsonSchema];
    if (lists.length === 1 && Array.isArray(prefixItems) && !isRecord(rest)) {
      // In `allOf`, an item is spared the serialiser's own test of its type, which an instance of a class fails.
      const items = prefixItems.map((item, at) => ({ allOf: [this.write([item], `${path}[${at}]`)] }));
      return { type: 'array', items, minItems: items.length, maxItems: items.length };
    }
    const items = lists.flatMap((list) => [list.prefixItems ?? [], list.items ?? (list.prefixItems ? [] : {})].flat());
    return { type: 'array', items: this.write(items, `${path}[]`) };
  }

  private objects(objects: JsonSchema[], path: string): JsonSchema {
    if (objects.length === 1) return this.object(objects[0]!, path);
    const left = new Map(objects.map((object) => [object, marksOf(object)]));
    const choices: Choice[] = [];
    while (left.size > 0) {
      const others = [...left.keys()];
      const next =
        others.find((one) => others.every((other) => other === one || rulesOut(left.get(one)!, other))) ??
        this.refuse(
          path,
          'is a union of objects that their keys cannot tell apart; use variants, or give each a required key of its own',
        );
      choices.push([testFor(next), this.object(next, path)]);
      left.delete(next);
    }
    return firstOf(choices);
  }

  private object(object: JsonSchema, path: string): JsonSchema {
    const properties = Object.entries(propertiesIn(object)).map(([key, property]) => {
      const inner = path ? `${path}.${key}` : key;
      if (key in Object.prototype) this.refuse(inner, 'has a name that every object inherits');
      return [key, this.write([property], inner)];
    });
    const values = [object.additionalProperties || [], Object.values(object.patternProperties ?? {})].flat();
    const takesAnyKey = properties.length > 0 && values.flatMap(casesOf).some(({ type }) => type === undefined);
    if (takesAnyKey) this.refuse(path, KEEPS_UNKNOWN);
    const more = values.length > 0 && { additionalProperties: this.write(values, `${path}[]`) };
    return { type: 'object', properties: Object.fromEntries(properties), required: requiredIn(object), ...more };
  }
}

/** `where` names the response in a `SchemaError`. */
export function writeReplySchema(root: FieldNode, where: string): JsonSchema {
  const output = new JsonSchemaWriter({ io: 'output', target: 'draft-2020-12', refers: 'always', isInDocument: false });
  const description = output.root(root);
  // It finds out a schema that has no end.
  withDefinitions(description, '');
  const refuseAt: Refuse = (path, problem) => refuse('', `${where}: ${path || 'the value'} ${problem}`);
  vetFields(root, refuseAt);
  const writer = new ReplyWriter(refuseAt);
  const { $ref, ...whole } = writer.write([description], '');
  const { definitions } = writer;
  const top = $ref ? definitions[nameIn($ref as string)]! : whole;
  vetWays(top, definitions, refuseAt);
  return { ...top, $defs: definitions };
}
