import type { Issue } from '../../errors/issue.js';
import { shorten } from '../../errors/paths.js';
import type { Fault } from '../../errors/wording.js';
import { hasOwnWording } from '../../errors/wording.js';
import type { Key } from '../../input/place.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import type { CastOptions } from '../state/call.js';
import type { Writer } from './writer.js';

// A short cut for invalid input. If the root has no callback, the error of a single value is known from the schema
// alone, so the source holds it ready-worded. Such errors gather in the variable `early` until something needs a visit.

const takesEarly = (options: CastOptions, early: Issue[] | undefined, most: number): boolean =>
  options.messages === undefined && !options.abortEarly && (early === undefined ? 1 : early.length + 1) < most;

export function writeEarlyIssue(writer: Writer, field: FieldNode, fault: Fault, key: Key, otherwise: Code): Code {
  const issue = hasOwnWording(field, fault) ? undefined : writer.literal(fault.inEnglish([shorten(key)], field.label));
  if (issue === undefined) return otherwise;
  return writer.js`if (top === undefined && ${takesEarly}(options, early, ${field.limits.errors})) {
    const issue = ${issue};
    if (early === undefined) early = [issue]; else early.push(issue);
  } else ${otherwise}`;
}
