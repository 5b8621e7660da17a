import { bareMediaType, mayBeJson, planOf, responseWriter, toAnswer } from '@paramcast/core/internal';
import type { Request, Response } from 'express';
import type { Responses } from './options.js';

// Has `res.json` write by the schema for the status.

type Write = (value: unknown) => string;

/** By status, and then by media type. `null` is for an answer with no body. */
type Writers = Map<string, Map<string, Write> | null>;

/** Express does not tell a middleware its route, so a message gives the place where the route is declared. */
function placeOfCaller(): string {
  const frames = new Error().stack?.split('\n').slice(1) ?? [];
  const folderOf = (frame: string): string | undefined => /([^\s(]*)[\\/]/.exec(frame)?.[1];
  const caller = frames.find((frame) => ![folderOf(frames[0]!), undefined].includes(folderOf(frame)));
  return /([^\s(]+:\d+):\d+\)?$/.exec(caller ?? '')?.[1] ?? 'an unknown place';
}

/** Throws a `SchemaError` for a schema that is wrong, or, if the responses are to be filtered, cannot filter one. */
export function writersOf(responses: Responses, isFiltered: boolean): Writers {
  const writers: Writers = new Map();
  const warnings: string[] = [];
  for (const [status, written] of Object.entries(responses)) {
    const content = Object.entries(toAnswer(written).content);
    const byType = new Map<string, Write>();
    for (const [type, { schema }] of content.filter(([, media]) => 'schema' in media)) {
      planOf(schema);
      if (!isFiltered || !mayBeJson(type)) continue;
      byType.set(
        type.toLowerCase(),
        responseWriter(schema, `The ${status} response`, (text) => warnings.push(text)),
      );
    }
    writers.set(status.toLowerCase(), written === null ? null : byType);
  }
  if (warnings.length > 0)
    process.emitWarning(`In the route at ${placeOfCaller()}: ${warnings.join('. ')}`, 'ParamcastWarning');
  return writers;
}

/** For each response, the casts that have run for it, latest first. */
const filters = new WeakMap<Response, { writers: Writers; route: unknown }[]>();

function writerFor(req: Request, res: Response): Write | null | undefined {
  // A route that has passed the request on has no say in what a later one answers.
  const all = filters.get(res)!.filter(({ route }) => route === undefined || route === req.route);
  const status = String(res.statusCode);
  const byType = [status, `${status[0]}xx`, 'default']
    .flatMap((key) => all.map(({ writers }) => writers.get(key)))
    .find((found) => found !== undefined);
  if (!byType) return byType;
  const type = bareMediaType(res.get('Content-Type') ?? 'application/json');
  return byType.get(type) ?? byType.get('application/json') ?? byType.values().next().value;
}

const escapeHtml = (text: string): string =>
  text.replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);

export function filter(req: Request, res: Response, writers: Writers): void {
  const earlier = filters.get(res);
  filters.set(res, [{ writers, route: req.route }, ...(earlier ?? [])]);
  if (earlier) return;

  const filtered =
    (asItIs: Response['json'], send: (text: string) => Response): Response['json'] =>
    (...args) => {
      const write = args[0] === undefined ? undefined : writerFor(req, res);
      if (write === undefined) return asItIs.apply(res, args);
      if (write === null) return res.end();
      let text: string;
      try {
        text = write(args[0]);
      } catch (error) {
        // As `res.render` does. A throw inside a callback would end the process.
        req.next!(error);
        return res;
      }
      return send(text);
    };
  const { json, jsonp } = res;
  res.json = filtered(json, (text) => {
    if (!res.get('Content-Type')) res.type('json');
    return res.send(req.app.get('json escape') ? escapeHtml(text) : text);
  });
  res.jsonp = filtered(jsonp, (text) => jsonp.call(res, JSON.parse(text)));
}
