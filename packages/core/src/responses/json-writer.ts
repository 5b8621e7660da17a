import { pathText, shorten } from '../errors/paths.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { type Allowed, allowedBy } from './allowed.js';
import { outlineOf } from './outline.js';
import { Unwritable } from './values.js';
import { vetResponse } from './vet.js';
import { write } from './write.js';

const isStackOverflow = (error: unknown): boolean =>
  (error as Error | undefined)?.name === 'RangeError' && /call stack/i.test((error as Error).message);

/** Writes the values of one schema as JSON text. */
export class JsonWriter {
  /** The paths at which another library transforms an object or list, whose result is then sent unfiltered. */
  readonly unfiltered: string[];
  private allowed: Allowed | undefined = undefined;

  /** It throws a `SchemaError` if the schema does not say which keys may leave. `name` starts every message. */
  constructor(
    private readonly root: FieldNode,
    private readonly name: string,
  ) {
    this.unfiltered = vetResponse(root, name);
  }

  readonly write = (value: unknown): string => {
    try {
      const text = write(value, (this.allowed ??= allowedBy(outlineOf(this.root))), 0, '');
      if (text === undefined) throw new Unwritable('is required');
      return text;
    } catch (error) {
      const fault = isStackOverflow(error) ? new Unwritable('is nested too deeply, or has no end') : error;
      if (!(fault instanceof Unwritable)) throw error;
      throw new TypeError(`${this.name}: ${pathText(fault.path.map(shorten)) || 'the value'} ${fault.problem}`);
    }
  };
}
