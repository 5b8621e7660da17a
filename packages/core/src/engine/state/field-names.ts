import { forbidPromise, isThenable, SchemaError } from '../../errors/exceptions.js';
import type { Frame } from './frame.js';

// A `SchemaError` can be thrown during a cast, and must name the right field. If `billing` and `shipping` share one
// node, its members were built as `billing.city` and so on. These functions take the name from the frames instead.

/** The schema name of the field that a frame is reading, such as `lines[].sku`. */
function fieldNameAt({ parentFrame, order, depth }: Frame): string {
  if (parentFrame === undefined) return '';
  const [outer, { owner }] = [fieldNameAt(parentFrame), parentFrame];
  if (owner === undefined || !('members' in owner)) return owner && depth > parentFrame.depth ? `${outer}[]` : outer;
  const name = owner.members[order]?.name;
  return name === undefined ? outer : outer ? `${outer}.${name}` : name;
}

/** The errors that have the right name already, so that outer `catch` blocks leave them alone. */
const renamed = new WeakSet<SchemaError>();

/** If `error` is a `SchemaError` that names the field as `where`, corrects that name. Returns the error. */
export function withFieldName(error: unknown, where: string, frame: Frame): unknown {
  const start = `Field "${where}`;
  if (error instanceof SchemaError && where && error.message.startsWith(start) && !renamed.has(error)) {
    error.message = `Field "${fieldNameAt(frame)}${error.message.slice(start.length)}`;
    renamed.add(error);
  }
  return error;
}

/** Throws a `SchemaError` if a callback returned a promise. Returns any other result. */
export function forbidPromiseAt<Result>(result: Result, frame: Frame, callback: string, remedy?: string): Result {
  try {
    return isThenable(result) ? forbidPromise(result, fieldNameAt(frame), callback, remedy) : result;
  } catch (error) {
    renamed.add(error as SchemaError);
    throw error;
  }
}
