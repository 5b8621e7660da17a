import { type Dictionary, isDefined, isRecord, type PartName, type Parts } from '@paramcast/core/internal';

// Separates paramcast's request schemas from the other schemas of a route.

const PARTS = {
  params: 'params',
  querystring: 'query',
  query: 'query',
  headers: 'headers',
  cookies: 'cookies',
  signedCookies: 'signedCookies',
  body: 'body',
} as const;

/** Fastify calls the query `querystring`, in a route's schema and in validation errors. */
export const fastifyNameOf = <Part extends PartName>(part: Part): Exclude<Part, 'query'> | 'querystring' =>
  part === 'query' ? 'querystring' : (part as Exclude<Part, 'query'>);

/** The schemas under `body.content`, by media type. The value is `undefined` for one that is not paramcast's. */
export type Bodies = Map<string, object | undefined>;

export interface RouteSchemas {
  parts: Parts;
  bodies?: Bodies | undefined;
}

/**
 * Whether a value is a shape without `defineSchema`. Fastify fails at boot on one in other parts, but never reads the
 * cookies' schemas, so it would be ignored there.
 */
const isBareShape = (value: unknown): boolean =>
  isRecord(value) &&
  value.type !== 'object' &&
  !['properties', '$ref', 'allOf', 'anyOf', 'oneOf'].some((key) => key in value);

function takeBodies(others: Dictionary): Bodies | undefined {
  const { body } = others;
  const entries = Object.entries(isRecord(body) && isRecord(body.content) ? body.content : {}) as [
    string,
    { schema?: unknown },
  ][];
  const otherEntries = entries.filter(([, media]) => !isDefined(media?.schema));
  if (otherEntries.length === entries.length) return undefined;
  if (otherEntries.length > 0) others.body = { ...(body as object), content: Object.fromEntries(otherEntries) };
  else delete others.body;
  return new Map(
    entries.map(([type, media]) => [type.toLowerCase(), isDefined(media?.schema) ? media.schema : undefined]),
  );
}

/** Moves paramcast's schemas out of a copy of the route's, so that no other validator sees them. */
export function splitSchemas(schema: object): [paramcast: RouteSchemas, others: Dictionary] {
  const parts: Parts = {};
  const others: Dictionary = { ...schema };
  for (const [key, part] of Object.entries(PARTS)) {
    const value = others[key];
    if (!isDefined(value) && !((part === 'cookies' || part === 'signedCookies') && isBareShape(value))) continue;
    parts[part] = value as object;
    delete others[key];
  }

  return [{ parts, bodies: takeBodies(others) }, others];
}
