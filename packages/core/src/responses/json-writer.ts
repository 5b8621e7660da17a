import { throwSchemaError } from '../errors/exceptions.js';
import { pathText, truncateKey } from '../errors/paths.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { type Allowed, allowedBy } from './allowed.js';
import { outlineOf } from './outline.js';
import { describeUnfiltered } from './unfiltered.js';
import { Unwritable } from './values.js';
import { vetResponse } from './vet.js';
import { writeItem } from './write.js';

const isStackOverflow = (error: unknown): boolean =>
  (error as Error | undefined)?.name === 'RangeError' && /call stack/i.test((error as Error).message);

/** Writes the values of one schema as JSON text. */
export class JsonWriter {
  private readonly mayBeUnfiltered: boolean;
  private allowed: Allowed | undefined = undefined;
  private allowedStrictly: Allowed | undefined = undefined;

  /** It throws a `SchemaError` if the schema does not say which keys may leave. `name` starts every message. */
  constructor(
    private readonly root: FieldNode,
    private readonly name: string,
  ) {
    this.mayBeUnfiltered = vetResponse(root, name);
  }

  /** A message about the places where a value would be sent whole, or none. */
  unfiltered(): string[] {
    const message = this.mayBeUnfiltered && describeUnfiltered(outlineOf(this.root));
    return message ? [`${this.name}: ${message}`] : [];
  }

  write(value: unknown, isStrict: boolean): string {
    try {
      const allowed = isStrict
        ? (this.allowedStrictly ??= this.prepareStrict())
        : (this.allowed ??= allowedBy(outlineOf(this.root), false));
      const text = writeItem(value, allowed, 0, '');
      if (text === undefined) throw new Unwritable('is required');
      return text;
    } catch (error) {
      const issueDef = isStackOverflow(error) ? new Unwritable('is nested too deeply, or has no end') : error;
      if (!(issueDef instanceof Unwritable)) throw error;
      throw new TypeError(
        `${this.name}: ${pathText(issueDef.path.map(truncateKey)) || 'the value'} ${issueDef.problem}`,
      );
    }
  }

  private prepareStrict(): Allowed {
    for (const message of this.unfiltered()) throwSchemaError('', message);
    return allowedBy(outlineOf(this.root), true);
  }
}
