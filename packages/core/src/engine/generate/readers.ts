import type { Issue } from '../../errors/issue.js';
import { Branch } from '../../input/flat-keys.js';
import type { CompositeNode, FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import { Code } from '../../types/inline.js';
import type { CastOptions, CompositeReader } from '../state/call.js';
import type { Scheduler } from '../state/scheduler.js';
import type { Scope } from '../state/scope.js';
import type { Visit } from '../state/visit.js';
import { writeCast, writeComposite } from './field.js';
import { isUnrollable, writeObject, writeSlots } from './object.js';
import { attempt, canGenerate } from './program.js';
import { quickReaderOf } from './quick.js';
import type { QuickReader } from './quick-writer.js';
import { Spot, type Task, Writer } from './writer.js';

// The functions that the generator makes. Each knows structure only, and calls the interpreter's own types and rules.

export { canGenerate };

/** What a generated reader gives for a value that is not spelt as usual. It has then done nothing. */
export const UNUSUAL = Symbol('unusual');

type Reader = (raw: unknown, visit: Visit, scope: Scope | undefined, field: FieldNode) => unknown;

/** A wrong value deep inside is read again by each quick reader around it, up to this many. */
const MOST_REREADS = 8;

function generateReader(field: FieldNode, type: CompositeNode, isRoot: boolean): Reader | undefined {
  const writer = new Writer(writeCast, new Code('depth'));
  const { js } = writer;
  const spot = new Spot(js`top`, () => js`top`, 0, isRoot);
  const around = { scope: js`scope`, siblings: js`(scope?.siblings ?? {})` };
  const task = { field, sharedBy: js`field`, sent: js`raw`, value: js`value`, spot, around };
  const body = writeComposite(writer, task, type, js`return ${UNUSUAL};`);
  if (body === undefined) return undefined;
  return writer.compile(js`function read(raw, top, scope, field) {
    const depth = ${depthOf}(top);
    if (depth > ${writer.deepestStart}) return ${UNUSUAL};
    const { options } = top.call;
    let value;
    ${body}
    return value;
  }`);
}

/** Unions add no depth but take stack, so a long run of them counts too. */
const depthOf = ({ depth, level }: Visit): number => Math.max(depth, level >> 1);

function readQuickly(reader: QuickReader, raw: unknown, visit: Visit): unknown {
  // A `Branch` holds bracket keys, which only the interpreter can open.
  if (visit.rereads >= MOST_REREADS || raw instanceof Branch) return UNUSUAL;
  const value = reader.read(raw, depthOf(visit));
  if (value !== undefined) return value;
  visit.rereads++;
  return UNUSUAL;
}

/** Reads a value with generated code, once its type has been read often enough to be worth generating for. */
export const readByGeneratedCode: CompositeReader = (field, type, raw, visit, scope) => {
  const { readsToInterpret, options } = visit.call;
  const { readers } = type;
  const isRoot = visit.parent === undefined;
  // `keepValid` needs the root's scope, which only the interpreter is sure to make.
  if (readsToInterpret === Infinity || (isRoot && options.keepValid)) return UNUSUAL;
  if (readers.reads++ < readsToInterpret || !canGenerate()) return UNUSUAL;
  // The root's keys may be flat, so it gets a reader of its own.
  const quick = isRoot ? undefined : quickReaderOf(field, type);
  if (quick) return readQuickly(quick, raw, visit);
  const position = isRoot ? 'atRoot' : 'nested';
  if (readers[position] === undefined) readers[position] = attempt(() => generateReader(field, type, isRoot)) ?? null;
  const reader = readers[position] as Reader | null;
  return reader === null ? UNUSUAL : reader(raw, visit, scope, field);
};

/**
 * The plan's functions that a root reader calls: `start` makes the first visit if one is needed, and `finish` words the
 * result.
 */
export interface Ends<Input, Result> {
  start(input: Input, options: CastOptions, scheduler: Scheduler | undefined, early: Issue[] | undefined): Visit;
  finish(value: unknown, visit: Visit, early: Issue[] | undefined): Result;
}

/** Casts the root object. `undefined` leaves it all to the interpreter. */
export type RootReader<Input, Result> = (
  raw: unknown,
  input: Input,
  options: CastOptions,
  scheduler: Scheduler | undefined,
) => Result | undefined;

/** Most casts that pass never need a visit, so this reader starts without one. */
function writeRoot<Input, Result>(
  field: FieldNode,
  node: ObjectNode,
  source: 'record' | 'slots',
  { start, finish }: Ends<Input, Result>,
): RootReader<Input, Result> | undefined {
  const writer = new Writer(writeCast, new Code('0'));
  const { js } = writer;
  const spot = new Spot(js`top`, () => js`(top ??= ${start}(input, options, scheduler, early))`, 0, true);
  const around = { scope: js`undefined`, siblings: js`{}` };
  const task: Task = { field, sent: js`raw`, value: js`value`, spot, around, isWholeInput: true };
  const body =
    source === 'record'
      ? writeObject(writer, task, node, js`return;`)
      : writeSlots(writer, { ...task, sent: js`undefined` }, node, js`raw`, js`return;`);
  return writer.compile(js`function readRoot(raw, input, options, scheduler) {
    let top, value, early;
    if (scheduler !== undefined && scheduler.isBusy) ${spot.visit};
    ${body}
    return top === undefined ? { ok: true, value } : ${finish}(value, top, early);
  }`);
}

export const generateRoot: typeof writeRoot = (field, node, source, ends) =>
  isUnrollable(node) && canGenerate() ? attempt(() => writeRoot(field, node, source, ends)) : undefined;
