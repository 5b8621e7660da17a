import { type Dictionary, isDefined, isRecord, planOf, refuse, writeReplySchema } from '@paramcast/core/internal';
import type { FastifyInstance, FastifySerializerCompiler, RouteOptions } from 'fastify';

// Hands the schemas under a route's `response` to Fastify's own serialiser.

const isOurs = (schema: unknown): boolean =>
  isDefined(schema) || (Array.isArray(schema) && schema.length === 1 && isOurs(schema[0]));

const mapValues = (record: Dictionary, change: (value: unknown, key: string) => unknown): Dictionary =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** A copy of a route's `response` with our schemas changed, whether they stand alone or under `content`. */
export function mapResponses(
  response: unknown,
  change: (schema: object, status: string, isAlone: boolean) => unknown,
): Dictionary {
  return mapValues(response as Dictionary, (one, status) => {
    if (isOurs(one)) return change(one as object, status, true);
    if (!isRecord(one) || !isRecord(one.content)) return one;
    const inMedia = (media: unknown): unknown =>
      isRecord(media) && isOurs(media.schema)
        ? { ...media, schema: change(media.schema as object, status, false) }
        : media;
    return { ...one, content: mapValues(one.content, inMedia) };
  });
}

export function hasOurResponses(response: unknown): boolean {
  if (isOurs(response)) refuse('', 'response takes schemas by status, as in { 200: User }');
  let isFound = false;
  if (isRecord(response)) mapResponses(response, () => (isFound = true));
  return isFound;
}

/** By the schema that each was made from. */
const restated = new WeakMap<object, object>();
const OURS = Symbol('paramcast');

export function forSerializer(response: unknown, { method, url }: RouteOptions): Dictionary {
  return mapResponses(response, (schema, status) => {
    const where = `Fastify cannot write the ${status} response of ${method} ${url}`;
    if (!restated.has(schema)) restated.set(schema, { ...writeReplySchema(planOf(schema).root, where), [OURS]: true });
    return restated.get(schema);
  });
}

type Compiler = FastifySerializerCompiler<object>;

let spareCompiler: Promise<Compiler> | undefined;

/** An app that has set a compiler of its own has no way back to Fastify's, so a second app is asked for it. */
async function fastifysOwnCompiler(): Promise<Compiler> {
  const { default: Fastify } = await import('fastify');
  const spare = Fastify();
  await spare.get('/', { schema: { response: { 200: { type: 'null' } } } }, () => null).ready();
  return spare.serializerCompiler as Compiler;
}

/** Keeps our responses from another provider's compiler. It gives what is still to be done before the app is ready. */
export function bypassCompiler(route: RouteOptions, app: FastifyInstance): (() => Promise<void>)[] {
  const theirs = app.serializerCompiler as Compiler | undefined;
  if (!theirs) return [];
  const waiting: ((compile: Compiler) => void)[] = [];
  let own: Compiler | undefined;
  const compiler: Compiler = (definition) => {
    if (!(OURS in Object(definition.schema))) return theirs(definition);
    if (own) return own(definition);
    let serialize: ReturnType<Compiler>;
    waiting.push((compile) => (serialize = compile(definition)));
    return (data) => serialize(data);
  };
  route.serializerCompiler = compiler as RouteOptions['serializerCompiler'];
  const compileWaiting = async (): Promise<void> => {
    own = await (spareCompiler ??= fastifysOwnCompiler());
    for (const finish of waiting) finish(own);
  };
  return [compileWaiting];
}
