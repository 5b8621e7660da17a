import { throwSchemaError } from '../../errors/exceptions.js';
import type { Key } from '../../input/place.js';
import { type Dictionary, getOwn, isPlain, setOwn } from '../../values/records.js';
import type { FieldNode, Member, ObjectNode } from '../nodes/nodes.js';
import { resolved } from '../nodes/walk.js';

// A default is cast as if it were input, so it needs input keys. Its author may have used the fields' names instead.

function setAtPath(container: Dictionary, [key, ...rest]: readonly Key[], value: unknown, where: string): void {
  const name = String(key);
  const earlier = getOwn(container, name);
  if (rest.length === 0 && earlier !== undefined)
    throwSchemaError(where, `a default gives both its name and its input key "${name}"`);
  const inner = rest.length > 0 ? { ...(earlier as Dictionary) } : undefined;
  if (inner) setAtPath(inner, rest, value, where);
  setOwn(container, name, inner ?? value);
}

/** Moves each value that is under a member's name to that member's input key or `from` path. */
function renameMembers({ members, keys }: ObjectNode, written: Dictionary): Dictionary {
  let record = { ...written };
  for (const { name, from, field } of members) {
    const named = keys.includes(name) ? undefined : getOwn(record, name);
    if (named !== undefined) delete record[name];
    if (from.length === 0) {
      record = toInputKeys(field, { ...record, ...(named as Dictionary) }) as Dictionary;
    } else if (named !== undefined) {
      setAtPath(record, from, toInputKeys(field, named), field.where);
    } else if (from.length === 1 && Object.hasOwn(record, from[0]!)) {
      setOwn(record, from[0] as string, toInputKeys(field, record[from[0]!]));
    }
  }
  return record;
}

/** Copies a default with input keys. Under `keyCase: 'snake'`, `{ pageSize: 9 }` gives `{ page_size: 9 }`. */
export function toInputKeys(field: FieldNode, written: unknown): unknown {
  if (!isPlain(written) && !Array.isArray(written)) return written;
  const { type } = resolved(field);
  if (type.kind === 'oneOf')
    return type.alternatives.reduce<unknown>((value, alternative) => toInputKeys(alternative, value), written);
  if (Array.isArray(written)) {
    const fieldAt = (index: number): FieldNode | undefined =>
      type.kind === 'list' ? type.item : type.kind === 'tuple' ? type.items[index] : undefined;
    return written.map((item, index) => (fieldAt(index) ? toInputKeys(fieldAt(index)!, item) : item));
  }
  if (type.kind === 'map') {
    return Object.fromEntries(Object.entries(written).map(([key, item]) => [key, toInputKeys(type.item, item)]));
  }
  if (type.kind !== 'variants') return type.kind === 'object' ? renameMembers(type, written) : written;
  const tagFor = ({ name, field }: Member): unknown =>
    getOwn(written, name) ?? getOwn(written, type.selector.keys[0]!) ?? field.default?.written;
  const [, branch] = [...type.branches].find(([tag, { members }]) => String(tag) === String(tagFor(members[0]!))) ?? [];
  return branch ? renameMembers(branch, written) : written;
}
