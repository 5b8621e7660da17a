import type { Issue } from '../../errors/issue.js';
import type { CompositeNode, FieldNode, ObjectNode } from '../../schema/nodes.js';
import type { CastOptions } from '../call.js';
import type { Scope } from '../read/scope.js';
import type { Visit } from '../visit.js';
import type { Scheduler } from '../wait/scheduler.js';
import { writeCast, writeComposite } from './field.js';
import { isUnrollable, writeObject, writeSlots } from './object.js';
import { canGenerate } from './program.js';
import { Spot, type Task, Writer } from './writer.js';

// The functions that the generator makes. Each knows structure only, and calls the interpreter's own types and rules.

export { canGenerate };

/** What a generated reader gives for a value that is not spelt as usual. It has then done nothing. */
export const UNUSUAL = Symbol('unusual');

type Reader = (raw: unknown, visit: Visit, scope: Scope | undefined) => unknown;

function generateReader(field: FieldNode, type: CompositeNode, isRoot: boolean): Reader | null {
  const writer = new Writer(writeCast);
  const { js } = writer;
  const spot = new Spot(js`top`, () => js`top`, 0, isRoot);
  const around = { scope: js`scope`, siblings: js`(scope?.siblings ?? {})` };
  const body = writeComposite(
    writer,
    { field, sent: js`raw`, value: js`value`, spot, around },
    type,
    js`return ${UNUSUAL};`,
  );
  if (body === undefined) return null;
  return writer.compile(js`function read(raw, top, scope) {
    if (top.depth > ${writer.deepestStart}) return ${UNUSUAL};
    const { options } = top.call;
    let value;
    ${body}
    return value;
  }`);
}

/** The generated reader for a composite field, once it has earned one. */
export function generatedReader(field: FieldNode, type: CompositeNode, visit: Visit): Reader | undefined {
  const { readsToInterpret } = visit.call;
  // `keepValid` needs the root's scope, which only the interpreter is sure to make.
  if (readsToInterpret === Infinity || (visit.parent === undefined && visit.call.options.keepValid)) return undefined;
  const { readers } = type;
  // The root's keys may be flat, so it gets a reader of its own.
  const position = visit.parent === undefined ? 'atRoot' : 'nested';
  if (readers[position] === undefined && readers.reads++ >= readsToInterpret && canGenerate()) {
    readers[position] = generateReader(field, type, position === 'atRoot');
  }
  return (readers[position] as Reader | null | undefined) ?? undefined;
}

/** What a root reader needs from its plan, for the casts that have something to note. */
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
export function generateRoot<Input, Result>(
  field: FieldNode,
  node: ObjectNode,
  source: 'record' | 'slots',
  { start, finish }: Ends<Input, Result>,
): RootReader<Input, Result> | undefined {
  if (!isUnrollable(node) || !canGenerate()) return undefined;
  const writer = new Writer(writeCast);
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
