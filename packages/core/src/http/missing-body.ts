import { REQUIRED } from '../errors/issue-defs.js';
import type { FieldNode } from '../schema/nodes/nodes.js';
import { resolved } from '../schema/nodes/walk.js';
import { andThen, ReadError } from './framework.js';

// What a body's field makes of no body, and of the body `null`. Each gives a cast's input, or an `ReadError`.

const REQUIRED_ERROR = new ReadError('required');
const NULL_ERROR = new ReadError('null');

/** It gives a promise if another library has to be waited for. */
export function inputForNoBody(root: FieldNode): unknown {
  const { presence, delegate } = resolved(root);
  if (presence.ifAbsent === REQUIRED) return REQUIRED_ERROR;
  if (presence.ifAbsent === 'default') return undefined;
  if (presence.ifNull === 'null') return null;
  return andThen(delegate?.takesUndefined() ?? false, (isAccepted) => (isAccepted ? undefined : {}));
}

export function inputForNull(root: FieldNode): unknown {
  const { presence, casting } = resolved(root);
  if (presence.ifNull === 'null' || presence.ifNull === 'read') return null;
  return casting.coerce ? inputForNoBody(root) : NULL_ERROR;
}
