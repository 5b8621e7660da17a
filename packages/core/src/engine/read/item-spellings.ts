import { UNINDEXED } from '../../errors/faults.js';
import type { Guide } from '../../input/flat-keys.js';
import { checkLimit } from '../../input/limits.js';
import { type SentItem, sentItems, UNCLEAR_ROWS } from '../../input/lists.js';
import { openObject } from '../../input/objects.js';
import type { Key } from '../../input/place.js';
import { isRecord } from '../../input/records.js';
import {
  type CollectionNode,
  type FieldNode,
  type ListNode,
  type MapNode,
  resolved,
  type TupleNode,
} from '../../schema/nodes.js';
import { isBlank, isBlankText } from '../../types/text.js';
import { report } from '../findings.js';
import type { FAILED, Visit } from '../visit.js';

/** The raw items of a collection, with the keys that their errors carry unless those are the positions. */
export interface RawItems {
  raws: readonly unknown[];
  keys: readonly Key[] | undefined;
}

/** Whether the items of an array are the list's just as they stand, but for any holes. */
export function needsNoSplitting({ separator, trimsItems }: ListNode | TupleNode, raw: unknown[]): boolean {
  if (trimsItems || (raw.length === 1 && isBlankText(raw[0]))) return false;
  for (let at = 0; separator !== undefined && at < raw.length; at++) {
    const item = raw[at];
    if (item === undefined || (typeof item === 'string' && item.includes(separator))) return false;
  }
  return true;
}

function splitItems(sent: SentItem[], field: FieldNode, type: ListNode | TupleNode, visit: Visit): RawItems {
  const { separator, trimsItems } = type;
  const [raws, keys]: [unknown[], number[]] = [[], []];
  let position = 0;
  for (const { index, raw } of sent) {
    const splits = separator !== undefined && typeof raw === 'string' && (raw.includes(separator) || trimsItems);
    if (!splits || isBlank(raw)) {
      raws.push(raw);
      keys.push(index ?? position);
      position++;
    } else {
      for (const piece of raw.split(separator, field.limits.items + 1)) {
        if (!isBlank(piece)) {
          raws.push(piece.trim());
          keys.push(index ?? position);
        }
        position++;
      }
    }
    checkLimit(field.limits, 'items', position, visit);
  }
  return { raws, keys: keys.every((key, at) => key === at) ? undefined : keys };
}

function listItems(field: FieldNode, type: ListNode | TupleNode, raw: unknown, visit: Visit): RawItems | typeof FAILED {
  if (
    Array.isArray(raw) &&
    raw.length <= field.limits.items &&
    !raw.includes(undefined) &&
    needsNoSplitting(type, raw)
  ) {
    return { raws: raw, keys: undefined };
  }
  const expandsKeys = field.coerce && visit.expandsKeys;
  const sent = field.coerce || Array.isArray(raw) ? sentItems(raw, field.limits, visit, expandsKeys) : undefined;
  if (!Array.isArray(sent)) return report(visit, field, sent === UNCLEAR_ROWS ? UNINDEXED : field.wrongType, raw);
  const isEmpty = type.kind === 'list' && field.coerce && sent.length === 1 && isBlankText(sent[0]!.raw);
  return splitItems(isEmpty ? [] : sent, field, type, visit);
}

/** At the root, `example.com` is one key of a map, unless the dot can only lead into its value. */
function mapGuide({ item }: MapNode, visit: Visit): Guide | undefined {
  if (visit.parent !== undefined) return undefined;
  const holdsMore = resolved(item).type.kind !== 'scalar';
  return { literalKeys: [], opensWithDot: (_, value) => holdsMore && !isRecord(value) };
}

function mapItems(field: FieldNode, type: MapNode, raw: unknown, visit: Visit): RawItems | typeof FAILED {
  const expandsKeys = field.coerce && visit.expandsKeys;
  if (!expandsKeys && isRecord(raw)) {
    // The usual map has nothing to put together, which spares a `Map` of all its keys.
    const keys = Object.keys(raw);
    checkLimit(field.limits, 'keys', keys.length, visit);
    const raws = keys.map((key) => raw[key]);
    if (!raws.includes(undefined)) return { raws, keys };
  }
  const values = openObject(raw, mapGuide(type, visit), field.limits, visit, expandsKeys);
  return values ? { raws: [...values.values()], keys: [...values.keys()] } : report(visit, field, field.wrongType, raw);
}

/** The raw items of a collection, however it was spelt. */
export function rawItemsOf(
  field: FieldNode,
  type: CollectionNode,
  raw: unknown,
  visit: Visit,
): RawItems | typeof FAILED {
  if (type.kind === 'map') return mapItems(field, type, raw, visit);
  const items = listItems(field, type, raw, visit);
  const hasWrongLength = type.kind === 'tuple' && typeof items === 'object' && items.raws.length !== type.items.length;
  return hasWrongLength ? report(visit, field, type.wrongLength, raw) : items;
}
