import { type Dictionary, isRecord, throwSchemaError } from '@paramcast/core/internal';
import type { RouteOptions } from 'fastify';
import { hasContent, unknownKeywordsOf } from './response-notations.js';
import { nameOfRoute, warn } from './responses.js';

/**
 * Collects the messages about a route's unfiltered places, which are errors in strict mode and warnings otherwise. A
 * `castPlugin` in a child context may still change the mode, so they are reported only when the app is ready.
 */
export class ResponseChecks {
  isStrict = false;
  isReady = false;
  private readonly unfiltered: string[] = [];

  constructor(private readonly route: RouteOptions) {
    for (const [status, written] of Object.entries(route.schema!.response as Dictionary)) {
      const schemas = hasContent(written)
        ? Object.values(written.content)
            .filter(isRecord)
            .map(({ schema }) => schema)
        : [written];
      const keys = schemas.flatMap(unknownKeywordsOf);
      if (keys.length === 0) continue;
      this.add([
        `The ${status} response of ${nameOfRoute(route)}: the object with ${keys.join(', ')} is neither a shape nor a JSON Schema, so the value is sent whole. Wrap it in defineSchema`,
      ]);
    }
  }

  add(unfiltered: string[]): void {
    if (this.isReady) this.report(unfiltered);
    else this.unfiltered.push(...unfiltered);
  }

  finish(): void {
    this.isReady = true;
    this.report(this.unfiltered);
  }

  private report(unfiltered: string[]): void {
    // Fastify adds a HEAD route with the same schemas for each GET route.
    if (unfiltered.length === 0 || this.route.method === 'HEAD') return;
    if (this.isStrict) throwSchemaError('', unfiltered.join('. '));
    warn(unfiltered.join('. '));
  }
}
