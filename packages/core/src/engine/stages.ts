import { forbidPromise } from '../errors/exceptions.js';
import { CUSTOM, REPEATED } from '../errors/faults.js';
import { Invalid } from '../errors/invalid.js';
import { enter } from '../input/limits.js';
import type { Key, Place } from '../input/place.js';
import type { Data } from '../rules/rule.js';
import { type CollectionNode, type FieldNode, isCollection, resolved } from '../schema/nodes.js';
import { Cell, runsOf, type Surroundings } from './cell.js';
import { notePresence } from './explain.js';
import { castType, readField } from './field.js';
import { collect, itemsOf } from './items.js';
import { report, reportRefusal } from './report.js';
import { FAILED, Later, type Run } from './run.js';
import { isSettled, settle, USE_DEFAULT } from './settle.js';
import { validate } from './validate.js';

// Takes a field through cast, validate and transform one step at a time, as callbacks and rules
// across fields need. The items of a collection go through each step with the field that holds them.

/** Takes the step once every cell's value is known. A verdict alone is not waited for. */
export function whenCast(cells: readonly Cell[], run: Run, step: () => unknown): unknown {
  const late = cells.filter((cell) => cell.value instanceof Later);
  if (late.length === 0) return step();
  run.waitForAll(runsOf(late));
  return run.next(() => {
    for (const cell of late) cell.value = Later.unwrap(cell.value);
    return step();
  });
}

const collectCells = (type: CollectionNode, items: Cell[]): unknown =>
  collect(
    type,
    items.map((item) => item.value),
    (at) => items[at]!.outputKey,
  );

function castKey(item: Cell, field: FieldNode, seen: Set<Key>): void {
  const { parent, key, run } = item;
  item.keyCell = castCell(field, key, parent, key, run.fork(), undefined);
  if (!item.keyCell.hasValue) item.value = FAILED;
  else if (seen.has(item.outputKey)) item.value = report(run, item.field, REPEATED, key, parent, key);
  seen.add(item.outputKey);
}

function castItems(cell: Cell, type: CollectionNode, raw: unknown): unknown {
  const { field, run } = cell;
  const place = enter(field.limits, cell.parent, cell.key);
  const sent = itemsOf(field, type, raw, place, run);
  if (sent === FAILED) return FAILED;
  const items: Cell[] = [];
  const keys = new Set<Key>();
  let { room } = run;
  cell.items = items;
  for (const { field: itemField, raw: itemRaw, key } of sent) {
    if (room <= 0) break;
    const item = castCell(itemField, itemRaw, place, key, run.fork(), cell.surroundings);
    if (type.kind === 'map' && type.key) castKey(item, type.key, keys);
    items.push(item);
    room -= item.run.issues.length + (item.keyCell?.run.issues.length ?? 0);
  }
  return whenCast(items, run, () =>
    items.length < sent.length || items.some((item) => item.value === FAILED)
      ? FAILED
      : collectCells(type, cell.keptItems),
  );
}

/** The first step. `run` must hold this field's errors alone. */
export function castCell(
  declared: FieldNode,
  sent: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
  surroundings: Surroundings | undefined,
): Cell {
  const field = resolved(declared);
  const cell = new Cell(field, parent, key, run, surroundings);
  if (!field.isStaged && !run.call.explains) {
    cell.value = readField(field, sent, parent, key, run);
    cell.isChecked = true;
    return cell;
  }
  const raw = settle(field, sent, parent, key, run, surroundings?.siblings);
  if (raw === USE_DEFAULT) {
    const { make, reader } = field.default!;
    return castCell(
      reader(),
      make(() => cell.context),
      parent,
      key,
      run,
      surroundings,
    );
  }
  if (run.call.explains) notePresence(cell, !isSettled(raw));
  if (isSettled(raw)) cell.value = raw;
  else if (isCollection(field.type)) cell.value = castItems(cell, field.type, raw);
  else cell.value = castType(field, raw, parent, key, run);
  return cell;
}

export const hasInto = (cell: Cell): boolean =>
  cell.hasValue && (cell.field.into !== undefined || (cell.items?.some(hasInto) ?? false));

/** The third step. It leaves the cell's output in `value`, and reports to the holder's `run`. */
export function transform(cell: Cell, data: Data, run: Run): void {
  if (!hasInto(cell)) return;
  const { field, keptItems } = cell;
  cell.beforeInto = cell.value;
  if (keptItems.some(hasInto)) {
    for (const item of keptItems) transform(item, data, run);
    const failed = keptItems.some((item) => item.value === FAILED);
    cell.value = failed ? FAILED : collectCells(field.type as CollectionNode, keptItems);
  }
  if (!field.into || cell.value === FAILED) return;
  const { value } = cell;
  const result = run.room > 0 ? forbidPromise(field.into(value, data, cell.context), field.where, 'into') : FAILED;
  cell.value =
    result instanceof Invalid ? reportRefusal(run, field, CUSTOM, result, value, cell.parent, cell.key) : result;
}

/** All three steps, for a field with no siblings: the root, or an alternative of `oneOf`. */
export function castAlone(field: FieldNode, sent: unknown, parent: Place | undefined, key: Key, run: Run): unknown {
  const cell = castCell(field, sent, parent, key, run, undefined);
  if (cell.isChecked) return cell.value;
  return run.next(() => {
    cell.value = Later.unwrap(cell.value);
    validate(cell, {});
    return run.next(() => {
      if (!run.isClean) return FAILED;
      transform(cell, {}, run);
      return cell.value;
    });
  });
}
