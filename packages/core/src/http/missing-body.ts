import { REQUIRED } from '../errors/issue-defs.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { resolved } from '../schema/nodes/walk.js';
import { andThen, ReadError } from './framework.js';

// Decides what to cast when the body is missing or `null`. Both functions return the input or a `ReadError`.

const REQUIRED_ERROR = new ReadError('required');
const NULL_ERROR = new ReadError('null');

/**
 * A missing body is usually cast as `{}`, so that each required key gets its own error. The result is a promise if an
 * async library schema has to be asked whether it accepts `undefined`.
 */
export function inputForNoBody(root: FieldNode): unknown {
  const { presence, delegate } = resolved(root);
  if (presence.ifAbsent === REQUIRED) return REQUIRED_ERROR;
  if (presence.ifAbsent === 'default') return undefined;
  if (presence.ifNull === 'null') return null;
  return andThen(delegate?.takesUndefined() ?? false, (isAccepted) => (isAccepted ? undefined : {}));
}

/** If the schema does not accept `null`, the body counts as missing. Under `coerce: false` it is an error. */
export function inputForNull(root: FieldNode): unknown {
  const { presence, casting } = resolved(root);
  if (presence.ifNull === 'null' || presence.ifNull === 'read') return null;
  return casting.coerce ? inputForNoBody(root) : NULL_ERROR;
}
