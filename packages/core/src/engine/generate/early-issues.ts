import type { Issue } from '../../errors/issue.js';
import type { IssueDef } from '../../errors/messages.js';
import { hasCustomMessage } from '../../errors/messages.js';
import { truncateKey } from '../../errors/paths.js';
import type { Key } from '../../input/place.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import type { CastOptions } from '../state/call.js';
import type { FullWriter } from './full-writer.js';

// A fast path for invalid input. If the root has no callbacks, the error for one of its scalars depends only on the
// schema, so it is formatted at generation time. Such errors collect in the variable `early` until something needs a
// frame.

const canAddEarlyIssue = (options: CastOptions, early: Issue[] | undefined, max: number): boolean =>
  options.messages === undefined && !options.abortEarly && (early === undefined ? 1 : early.length + 1) < max;

/** Writes code that adds a preformatted error, and runs `otherwise` if the call's options or state rule that out. */
export function writeEarlyIssue(
  writer: FullWriter,
  field: FieldNode,
  issueDef: IssueDef,
  key: Key,
  otherwise: Code,
): Code {
  const issue = hasCustomMessage(field, issueDef)
    ? undefined
    : writer.literal(issueDef.toDefaultIssue([truncateKey(key)], field.label));
  if (issue === undefined) return otherwise;
  return writer.js`if (top === undefined && ${canAddEarlyIssue}(options, early, ${field.limits.errors})) {
    const issue = ${issue};
    if (early === undefined) early = [issue]; else early.push(issue);
  } else ${otherwise}`;
}
