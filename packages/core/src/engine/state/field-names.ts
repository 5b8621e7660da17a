import { forbidPromise, isThenable, SchemaError } from '../../errors/exceptions.js';
import type { Frame } from './frame.js';

// A node that several fields share has the name of the first. A `SchemaError` in a cast names the one that was being read.

function fieldNameAt({ parentFrame, order, depth }: Frame): string {
  if (parentFrame === undefined) return '';
  const [outer, { owner }] = [fieldNameAt(parentFrame), parentFrame];
  if (owner === undefined || !('members' in owner)) return owner && depth > parentFrame.depth ? `${outer}[]` : outer;
  const name = owner.members[order]?.name;
  return name === undefined ? outer : outer ? `${outer}.${name}` : name;
}

const renamed = new WeakSet<SchemaError>();

/** For an error from code that knows only the name that its node was built under. */
export function withFieldName(error: unknown, where: string, frame: Frame): unknown {
  const start = `Field "${where}`;
  if (error instanceof SchemaError && where && error.message.startsWith(start) && !renamed.has(error)) {
    error.message = `Field "${fieldNameAt(frame)}${error.message.slice(start.length)}`;
    renamed.add(error);
  }
  return error;
}

/** Throws if a callback has given a promise, and hands any other result back. */
export function forbidPromiseAt<Result>(result: Result, frame: Frame, callback: string, remedy?: string): Result {
  try {
    return isThenable(result) ? forbidPromise(result, fieldNameAt(frame), callback, remedy) : result;
  } catch (error) {
    renamed.add(error as SchemaError);
    throw error;
  }
}
