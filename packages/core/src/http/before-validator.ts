import { treeOf } from '../engine/cache.js';
import { Plan } from '../engine/plan.js';
import type { Issue } from '../errors/issue.js';
import { headOf } from '../input/flat-keys.js';
import { casesOf, propertiesIn } from '../json-schema/cases.js';
import { UNREADABLE } from '../schema/build/stand-ins.js';
import { linked } from '../standard/description.js';
import { type ReadingOptions, ReadingWriter, restOf } from '../standard/reading.js';
import type { References } from '../standard/references.js';
import type { JsonSchema } from '../types/scalar.js';
import { type Dictionary, getOwn, isRecord, pairOrders, setOwn } from '../values/records.js';
import type { CommonRequest } from './framework.js';
import { styleReader } from './styled.js';

// Reads a part of a request by a plain JSON Schema, for a validator that then judges it. Text that cannot be read is
// replaced by a symbol, which no validator can convert, so that it refuses the value in its own words.

const NO_OPTIONS = {};

export type ReadPart = (sent: Dictionary, request: CommonRequest) => [read: Dictionary, isWhole: boolean];

/** What an error's path leads through, as far as the validator needs it to come to the same place. */
function holding(path: Issue['path'], sent: unknown): unknown {
  const [key, ...rest] = path;
  if (key === undefined) return UNREADABLE;
  const holder = Object.assign(
    typeof key === 'number' ? [] : {},
    typeof sent === 'object' ? sent : undefined,
  ) as Dictionary;
  const at = Array.isArray(holder) ? Math.min(key as number, holder.length) : key;
  setOwn(holder, String(at), holding(rest, getOwn(holder, String(at))));
  return holder;
}

/** `undefined` if the schema names nothing to read. It throws a `SchemaError` if it cannot be understood. */
export function readerBeforeValidator(
  schema: JsonSchema,
  carrier: 'query' | 'path',
  shared: References,
  converts: ReadingOptions['converts'],
): ReadPart | undefined {
  const whole = linked(schema, shared);
  const objects = casesOf(whole).filter(({ type }) => type === 'object');
  const names = new Set(objects.flatMap((one) => Object.keys(propertiesIn(one))));
  const readsAll = objects.some((one) => restOf(one).length > 0);
  if (names.size === 0 && !readsAll) return undefined;

  const planFor = (unreadable?: symbol): Plan =>
    new Plan(treeOf(new ReadingWriter({ converts, unreadable }).fieldFor([whole])));
  const plan = planFor();
  let marking: Plan | undefined;
  const inUsualSpelling = styleReader(plan.root, carrier);
  const isDeclared = (key: string): boolean => readsAll || names.has(key) || names.has(headOf(key));
  const pick = (record: Dictionary, test: (key: string) => boolean): Dictionary => {
    const picked = Object.fromEntries(Object.entries(record).filter(([key]) => test(key)));
    if (pairOrders.has(record)) pairOrders.set(picked, pairOrders.get(record)!);
    return picked;
  };

  function withMarks(sent: Dictionary): Dictionary {
    const { value, errors } = (marking ??= planFor(UNREADABLE)).cast(sent, NO_OPTIONS);
    if (!errors) return value as Dictionary;
    // An object or a list is in a form that is of no use, and the other keys are still to be read.
    const failed = new Map(errors.toReversed().map(({ path }) => [String(path[0]), path]));
    const others = pick(sent, (key) => !failed.has(key) && !failed.has(headOf(key)));
    const read = marking.cast(others, NO_OPTIONS).value;
    if (!isRecord(read)) return sent;
    for (const [key, path] of failed) if (path.length > 0) setOwn(read, key, holding(path.slice(1), getOwn(sent, key)));
    return read;
  }

  return (all, request) => {
    let hasUnknown = false;
    for (const key in all) hasUnknown ||= !isDeclared(key);
    const sent = inUsualSpelling(hasUnknown ? pick(all, isDeclared) : all, request) as Dictionary;
    const result = plan.cast(sent, NO_OPTIONS);
    const read = result.ok ? (result.value as Dictionary) : withMarks(sent);
    return [hasUnknown ? { ...read, ...pick(all, (key) => !isDeclared(key)) } : read, result.ok];
  };
}
