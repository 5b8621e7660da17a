import {
  allChecks,
  type Check,
  type DynamicArg,
  type RuleCheck,
  SKIP,
  type WhenCheck,
} from '../../schema/nodes/checks.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import { checkField, checkItems } from '../check/field.js';
import { afterFunc, startFuncs } from '../check/funcs.js';
import { canStopChecks, runChecks } from '../check/rules.js';
import { report } from '../state/collector.js';
import { FAILED, FUNC_ORDER } from '../state/frame.js';
import { Items } from '../state/items.js';
import { evaluateOuter } from '../state/scope.js';
import { Subject } from '../state/subject.js';
import type { CodeGen } from './codegen.js';
import type { FrameRef, FullWriter } from './full-writer.js';

// Generates the check step (see check/) for rules, conditions, confirmations and `func`s. Other kinds of check are
// compiled to calls of the interpreter.

/** Expressions for the object whose members are being checked or transformed. */
export interface Siblings {
  /** The variable for a member's value. */
  valueAt(position: number): Code;
  /** The raw value under one of the object's keys. */
  sentAt(key: string): Code;
  data: Code;
  scope: Code;
}

/** One cast value to generate checks or transforms for. */
export interface CheckTask {
  field: FieldNode;
  value: Code;
  frameRef: FrameRef;
  siblings: Siblings;
}

export const writeHasValue = ({ js }: FullWriter, value: Code): Code =>
  js`(${value} !== undefined && ${value} !== null && ${value} !== ${FAILED})`;

/** Writes a rule's test, from its `inline` template if it has one, and otherwise as a call. */
export function writeTest({ js }: CodeGen, check: RuleCheck, value: Code, arg: unknown, ...callbackArgs: Code[]): Code {
  const [data, context] = callbackArgs;
  return check.inline?.(js, value, arg, data, context) ?? js`${check.test}(${value}, ${arg}, ${data}, ${context})`;
}

function writeDynamicArg(writer: FullWriter, dynamicArg: DynamicArg, { frameRef, siblings }: CheckTask): Code {
  const { js } = writer;
  const { callback, position } = dynamicArg;
  // A member with a `../` inside is always read by a function of its own, so the frame `top` exists here.
  if (dynamicArg.outer) return js`${evaluateOuter}(${dynamicArg}, top)`;
  const [data, context] = callback ? writer.callbackArgs(callback, siblings.data, frameRef) : [];
  const from = callback ? js`${callback.call}(${data}, ${context})` : siblings.valueAt(position);
  return dynamicArg.isShared ? js`${siblings.scope}.derive(${dynamicArg}, ${from})` : js`${dynamicArg.derive}(${from})`;
}

/** Writes the condition of a `when`. */
function writeApplies(writer: FullWriter, { allowsScenario, groups }: WhenCheck, task: CheckTask): Code {
  const { js, all, any } = writer;
  const tests = groups.map(({ conditions, quantifier, expected }) => {
    const each = conditions.map((condition) => writeDynamicArg(writer, condition, task));
    return js`${(quantifier === 'every' ? all : any)(each)} === ${expected}`;
  });
  return all(allowsScenario ? [js`${allowsScenario}(options.scenario)`, ...tests] : tests);
}

const writeSubject = ({ js }: FullWriter, { field, value, frameRef, siblings }: CheckTask): Code =>
  js`new ${Subject}(${field}, ${value}, ${siblings.scope}, ${frameRef.frame})`;

/** Called by generated code to start a `func` through the interpreter, which can queue or skip it. */
function startOrQueueFunc(subject: Subject, check: RuleCheck, order: number): void {
  subject.addFunc({ subject, check });
  startFuncs(subject, 0, order, false);
}

/** Writes `use(arg)` for a rule's argument. A dynamic argument is evaluated first, and may skip the rule. */
function withArgument(writer: FullWriter, check: RuleCheck, task: CheckTask, use: (arg: unknown) => Code): Code {
  if (!check.dynamicArg) return use(check.arg);
  const arg = writer.name('arg');
  return writer.js`const ${arg} = ${writeDynamicArg(writer, check.dynamicArg, task)}; if (${arg} !== ${SKIP}) { ${use(arg)} }`;
}

function writeRule(writer: FullWriter, check: RuleCheck, task: CheckTask): Code {
  const { js, codeIf } = writer;
  const { field, value, frameRef, siblings } = task;
  return withArgument(writer, check, task, (arg) => {
    const passes = writeTest(writer, check, value, arg, ...writer.callbackArgs(check, siblings.data, frameRef));
    return js`if (${codeIf(check.dynamicArg, js`${arg} === undefined ||`)} !(${passes}))
      ${report}(${frameRef.frame}, ${field}, ${check.issueDef}, ${value});`;
  });
}

/** A `func`, and the variable that is set at run time if its conditions hold. */
type QueuedFuncCode = [check: RuleCheck, isDue: Code];

function writeCheck(writer: FullWriter, check: Check, task: CheckTask, funcs: QueuedFuncCode[]): Code {
  const { js, name } = writer;
  const { field, value, siblings } = task;
  if (check.kind === 'when') {
    const applies = writeApplies(writer, check, task);
    return js`if (${applies}) { ${writeChecks(writer, check.checks, task, funcs)} }`;
  }
  const ifPresent = (code: Code): Code => js`if (${value} !== undefined && ${value} !== null) { ${code} }`;
  if (check.kind === 'rule') {
    const rule = writeRule(writer, check, task);
    return check.runsOnAbsent ? js`{ ${rule} }` : ifPresent(rule);
  }
  if (check.kind === 'func') {
    funcs.push([check, name('isDue')]);
    return ifPresent(js`${funcs.at(-1)![1]} = true;`);
  }
  const isEqual =
    check.kind === 'confirmation' && js`${field.casting.fastCast}(${siblings.sentAt(check.key)}) === ${value}`;
  return ifPresent(js`if (!(${isEqual})) ${runChecks}(${writeSubject(writer, task)}, ${[check]});`);
}

function writeChecks(writer: FullWriter, checks: readonly Check[], task: CheckTask, funcs: QueuedFuncCode[]): Code {
  const { js, join } = writer;
  const { variable } = task.frameRef;
  return join(
    checks.map(
      (check) =>
        js`if (${variable} === undefined || !${canStopChecks}(${variable})) { ${writeCheck(writer, check, task, funcs)} }`,
    ),
  );
}

function writeFunc(writer: FullWriter, [check, isDue]: QueuedFuncCode, index: number, task: CheckTask): Code {
  const { js, codeIf } = writer;
  const { field, value, frameRef, siblings } = task;
  const order = FUNC_ORDER + index;
  const call = withArgument(writer, check, task, (arg) => {
    const verdict = writeTest(writer, check, value, arg, ...writer.callbackArgs(check, siblings.data, frameRef));
    return js`const verdict = ${verdict};
      if (verdict !== true) ${afterFunc}(verdict, ${value}, ${frameRef.frame}.samePlace(${order}), ${field}, ${check.issueDef});`;
  });
  const viaScheduler = js`${startOrQueueFunc}(${writeSubject(writer, task)}, ${check}, ${order});`;
  return js`if (${isDue}) { ${codeIf(index > 0, js`if (${writer.isFullOrBusy(frameRef)}) ${viaScheduler} else`)} { ${call} } }`;
}

/** Writes a field's own rules, followed by its `func`s, which run only if no rule failed. */
function writeOwnChecks(writer: FullWriter, task: CheckTask): Code {
  const { js, join, codeIf } = writer;
  const { field, value, frameRef, siblings } = task;
  const funcs: QueuedFuncCode[] = [];
  const checks = writeChecks(writer, field.rules.onlyFuncs ?? field.rules.checks, task, funcs);
  const calls = funcs.map((func, index) => writeFunc(writer, func, index, task));
  const mayBeOversize = js`if (typeof ${value} === 'string' && ${value}.length > ${field.rules.cutoff?.safeLength})
    ${checkField}(${field}, ${value}, ${frameRef.frame}, ${siblings.scope}); else`;
  return js`${codeIf(field.rules.cutoff && !field.rules.onlyFuncs && field.type.kind === 'scalar', mayBeOversize)} if (${value} !== ${FAILED}) {
    ${join(funcs.map(([, isDue]) => js`let ${isDue} = false;`))}
    ${checks}
    ${codeIf(calls.length > 0, js`if (!${writer.has(frameRef, 'hasError')}) { ${join(calls)} }`)}
  }`;
}

const canInlineChecks = (field: FieldNode): boolean =>
  field.lazy === undefined &&
  !field.needs.checksItemsLater &&
  field.rules.checksBeforeItems === 0 &&
  allChecks(field.rules.checks).every((check) => {
    if (check.kind === 'confirmation') return field.type.kind === 'scalar';
    return check.kind === 'when' || check.kind === 'func' || (check.kind === 'rule' && !check.comparesItems);
  });

/** Writes a loop that checks a list's items, and hands the rest to `checkItems` if a limit is reached. */
function writeItemChecks(writer: FullWriter, { field, value, frameRef, siblings }: CheckTask, item: FieldNode): Code {
  const { js, name } = writer;
  const [index, itemValue] = [name('index'), name('item')];
  const itemFrameRef = writer.childRef(frameRef.ownedBy(field), [index], index, true);
  return js`if (${writer.has(frameRef, 'items')}) ${checkField}(${field}, ${value}, ${frameRef.variable}, ${siblings.scope});
  else if (${writeHasValue(writer, value)}) for (let ${index} = 0; ${index} < ${value}.length; ${index}++) {
    if (${writer.isFullOrBusy(frameRef)}) {
      ${checkItems}(${Items}.of(${field}, ${value}), ${frameRef.ownedBy(field).frame}, ${siblings.scope}, ${index});
      break;
    }
    const ${itemValue} = ${value}[${index}];
    let ${itemFrameRef.variable};
    ${writeOwnChecks(writer, { field: item, value: itemValue, frameRef: itemFrameRef, siblings })}
  }`;
}

/** Writes the check step for a member: inline if possible, and otherwise as a call of the interpreter. */
export function writeLaterChecks(writer: FullWriter, task: CheckTask): Code {
  const { field, value, frameRef, siblings } = task;
  const { type } = field;
  if (canInlineChecks(field)) return writeOwnChecks(writer, task);
  if (type.kind === 'list' && !field.needs.checksLater && canInlineChecks(type.item))
    return writeItemChecks(writer, task, type.item);
  return writer.js`${checkField}(${field}, ${value}, ${frameRef.frame}, ${siblings.scope});`;
}
