import type { Issue } from '../../errors/issue.js';
import { FlatValue } from '../../input/flat-keys.js';
import type { CompositeNode, FieldNode, ObjectNode } from '../../schema/nodes/nodes.js';
import { Code } from '../../types/inline.js';
import type { CastOptions, CompositeReader } from '../state/call.js';
import type { Frame } from '../state/frame.js';
import type { Scheduler } from '../state/scheduler.js';
import type { Scope } from '../state/scope.js';
import { canGenerate, tryGenerate } from './codegen.js';
import { writeCast, writeComposite } from './field.js';
import { type CastTask, FrameRef, FullWriter } from './full-writer.js';
import { canInlineObject, writeObject, writeSlots } from './object.js';
import { pureReaderOf } from './pure-reader.js';
import type { PureReader } from './pure-writer.js';

// The generator's entry points. Generated code contains only the schema's structure, and calls the same types and rules
// as the interpreter. There are two kinds of function: pure readers (pure-writer.ts) and full readers (full-writer.ts).

export { canGenerate };

/** Returned when generated code cannot handle a value. It had no side effects, so the interpreter starts afresh. */
export const BAILOUT = Symbol('bailout');

type Reader = (raw: unknown, frame: Frame, scope: Scope | undefined, field: FieldNode) => unknown;

/** An invalid value deep in the input makes each enclosing pure reader run and bail out. This caps that work. */
const MAX_BAILOUTS = 8;

/** Generates the full reader for a type. In generated code, `top` is the frame that the function was called with. */
function generateReader(field: FieldNode, type: CompositeNode, isRoot: boolean): Reader | undefined {
  const writer = new FullWriter(writeCast, new Code('depth'));
  const { js } = writer;
  const frameRef = new FrameRef(js`top`, () => js`top`, 0, isRoot);
  const enclosing = { scope: js`scope`, siblings: js`(scope?.siblings ?? {})` };
  const task = { field, fieldCode: js`field`, sent: js`raw`, value: js`value`, frameRef, enclosing };
  const body = writeComposite(writer, task, type, js`return ${BAILOUT};`);
  if (body === undefined) return undefined;
  return writer.compile(js`function read(raw, top, scope, field) {
    const depth = ${depthOf}(top);
    if (depth > ${writer.maxStartDepth}) return ${BAILOUT};
    const { options } = top.call;
    let value;
    ${body}
    return value;
  }`);
}

/** The depth to test against the stack limit. Unions add frames but no depth, so a long chain of them counts too. */
const depthOf = ({ depth, level }: Frame): number => Math.max(depth, level >> 1);

function runPureReader(reader: PureReader, raw: unknown, frame: Frame): unknown {
  // A `FlatValue` has bracket keys, which only the interpreter can expand.
  if (frame.bailouts >= MAX_BAILOUTS || raw instanceof FlatValue) return BAILOUT;
  const value = reader.read(raw, depthOf(frame));
  if (value !== undefined) return value;
  frame.bailouts++;
  return BAILOUT;
}

/** Reads a value with generated code, once its type has been read often enough to be worth generating for. */
export const readByGeneratedCode: CompositeReader = (field, type, raw, frame, scope) => {
  const { readsToInterpret, options } = frame.call;
  const { readers } = type;
  const isRoot = frame.parent === undefined;
  // `keepValid` needs the root's scope, which only the interpreter is sure to make.
  if (readsToInterpret === Infinity || (isRoot && options.keepValid)) return BAILOUT;
  if (readers.reads++ < readsToInterpret || !canGenerate()) return BAILOUT;
  // The root's keys may be flat, so it gets a reader of its own.
  const pure = isRoot ? undefined : pureReaderOf(field, type);
  if (pure) return runPureReader(pure, raw, frame);
  const position = isRoot ? 'atRoot' : 'nested';
  if (readers[position] === undefined)
    readers[position] = tryGenerate(() => generateReader(field, type, isRoot)) ?? null;
  const reader = readers[position] as Reader | null;
  return reader === null ? BAILOUT : reader(raw, frame, scope, field);
};

/** The plan's functions that a root reader calls: `start` creates the root frame, and `finish` builds the result. */
export interface RootHooks<Input, Result> {
  start(input: Input, options: CastOptions, scheduler: Scheduler | undefined, early: Issue[] | undefined): Frame;
  finish(value: unknown, frame: Frame, early: Issue[] | undefined): Result;
}

/** Casts the root object. Returns `undefined` to bail out to the interpreter. */
export type RootReader<Input, Result> = (
  raw: unknown,
  input: Input,
  options: CastOptions,
  scheduler: Scheduler | undefined,
) => Result | undefined;

/**
 * Generates the reader for a root object, given as a record or as scanned slots. Most valid input never needs a frame,
 * so this reader starts without one.
 */
function writeRoot<Input, Result>(
  field: FieldNode,
  node: ObjectNode,
  source: 'record' | 'slots',
  { start, finish }: RootHooks<Input, Result>,
): RootReader<Input, Result> | undefined {
  const writer = new FullWriter(writeCast, new Code('0'));
  const { js } = writer;
  const frameRef = new FrameRef(js`top`, () => js`(top ??= ${start}(input, options, scheduler, early))`, 0, true);
  const enclosing = { scope: js`undefined`, siblings: js`{}` };
  const task: CastTask = { field, sent: js`raw`, value: js`value`, frameRef, enclosing, isWholeInput: true };
  const body =
    source === 'record'
      ? writeObject(writer, task, node, js`return;`)
      : writeSlots(writer, { ...task, sent: js`undefined` }, node, js`raw`, js`return;`);
  return writer.compile(js`function readRoot(raw, input, options, scheduler) {
    let top, value, early;
    if (scheduler !== undefined && scheduler.isBusy) ${frameRef.frame};
    ${body}
    return top === undefined ? { ok: true, value } : ${finish}(value, top, early);
  }`);
}

export const generateRoot: typeof writeRoot = (field, node, source, hooks) =>
  canInlineObject(node) && canGenerate() ? tryGenerate(() => writeRoot(field, node, source, hooks)) : undefined;
