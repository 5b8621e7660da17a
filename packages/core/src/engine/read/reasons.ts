import { Branch } from '../../input/flat-keys.js';
import { isSpeltAsList } from '../../input/lists.js';
import { isRecord } from '../../input/records.js';
import { type FieldNode, resolved } from '../../schema/nodes.js';
import type { Finding } from '../findings.js';

// Why a `oneOf` failed: the errors of the one alternative that the sender must have meant.

export class Reasons {
  constructor(readonly findings: readonly Finding[]) {}
}

/** Whether an alternative is an object, a list or a single value, as the input is. */
export function hasShapeOf(raw: unknown, declared: FieldNode, depth = 0): boolean {
  const { type, isJson } = resolved(declared);
  if (isJson && typeof raw === 'string') return true;
  if (type.kind === 'oneOf') return depth < 8 && type.alternatives.some((one) => hasShapeOf(raw, one, depth + 1));
  if (type.kind === 'scalar' && type.owns(raw)) return true;
  if (isSpeltAsList(raw)) return type.kind === 'list' || type.kind === 'tuple';
  const isObject = isRecord(raw) || raw instanceof Branch;
  return isObject ? type.kind === 'object' || type.kind === 'variants' || type.kind === 'map' : type.kind === 'scalar';
}

const CASTING_CODES = ['type', 'required', 'null', 'blank', 'repeated', 'ambiguous', 'oneOf'];

// The fault of an unknown key is a function.
const isOfRule = ({ fault }: Finding): boolean => typeof fault !== 'function' && !CASTING_CODES.includes(fault.code);

/** `failures` has the errors of each alternative that has the input's shape. */
export function reasonsAmong(failures: (readonly Finding[])[]): Reasons | undefined {
  const meant = failures.length > 1 ? failures.filter((findings) => findings.every(isOfRule)) : failures;
  return meant.length === 1 && meant[0]!.length > 0 ? new Reasons(meant[0]!) : undefined;
}
