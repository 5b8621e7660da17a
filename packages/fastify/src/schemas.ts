import { type Dictionary, isDefined, isRecord, type Parts } from '@paramcast/core/internal';

// Finds our schemas among a route's.

const PARTS = {
  params: 'params',
  querystring: 'query',
  query: 'query',
  headers: 'headers',
  cookies: 'cookies',
  signedCookies: 'signedCookies',
  body: 'body',
} as const;

/** The schemas under `body.content`, by media type. `undefined` stands for one that is not ours. */
export type Bodies = Map<string, object | undefined>;

export interface RouteSchemas {
  parts: Parts;
  bodies?: Bodies | undefined;
}

/** Fastify never reads the cookies' schemas, so a bare shape there would be ignored where the other parts fail at boot. */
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
  const foreign = entries.filter(([, media]) => !isDefined(media?.schema));
  if (foreign.length === entries.length) return undefined;
  if (foreign.length > 0) others.body = { ...(body as object), content: Object.fromEntries(foreign) };
  else delete others.body;
  return new Map(
    entries.map(([type, media]) => [type.toLowerCase(), isDefined(media?.schema) ? media.schema : undefined]),
  );
}

/** Takes our schemas out of a copy of the route's, so that no other validator sees them. */
export function split(schema: object): [ours: RouteSchemas, others: Dictionary] {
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
