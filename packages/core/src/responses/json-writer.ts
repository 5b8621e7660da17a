import { throwSchemaError } from '../errors/exceptions.js';
import { pathText, truncateKey } from '../errors/paths.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { outputSchemaOf } from './output-schema.js';
import { type AllowedShape, allowedShapeOf } from './shapes.js';
import { describeUnfiltered } from './unfiltered.js';
import { validateResponseSchema } from './validate-schema.js';
import { SerializeError } from './values.js';
import { writeItem } from './write.js';

const isStackOverflow = (error: unknown): boolean =>
  (error as Error | undefined)?.name === 'RangeError' && /call stack/i.test((error as Error).message);

/** Writes the values of one schema as JSON text. */
export class JsonWriter {
  private readonly mayBeUnfiltered: boolean;
  private allowed: AllowedShape | undefined = undefined;
  private allowedStrictly: AllowedShape | undefined = undefined;

  /** Throws a `SchemaError` if the schema does not say which keys may be sent. `name` starts every message. */
  constructor(
    private readonly root: FieldNode,
    private readonly name: string,
  ) {
    this.mayBeUnfiltered = validateResponseSchema(root, name);
  }

  /** Returns one message about the places where a value would be sent whole, or an empty list if there are none. */
  unfiltered(): string[] {
    const message = this.mayBeUnfiltered && describeUnfiltered(outputSchemaOf(this.root));
    return message ? [`${this.name}: ${message}`] : [];
  }

  write(value: unknown, isStrict: boolean): string {
    try {
      const allowed = isStrict
        ? (this.allowedStrictly ??= this.prepareStrict())
        : (this.allowed ??= allowedShapeOf(outputSchemaOf(this.root), false));
      const text = writeItem(value, allowed, 0, '');
      if (text === undefined) throw new SerializeError('is required');
      return text;
    } catch (error) {
      const failure = isStackOverflow(error) ? new SerializeError('is nested too deeply, or has no end') : error;
      if (!(failure instanceof SerializeError)) throw error;
      throw new TypeError(`${this.name}: ${pathText(failure.path.map(truncateKey)) || 'the value'} ${failure.problem}`);
    }
  }

  private prepareStrict(): AllowedShape {
    for (const message of this.unfiltered()) throwSchemaError('', message);
    return allowedShapeOf(outputSchemaOf(this.root), true);
  }
}
