import { allChecks, type Check, type RuleCheck, SKIP, type Source, type WhenCheck } from '../../schema/nodes/checks.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import { checkField, checkItems } from '../check/field.js';
import { afterFunc, startFuncs } from '../check/funcs.js';
import { isOver, runChecks } from '../check/rules.js';
import { report } from '../state/findings.js';
import { Items } from '../state/items.js';
import { consultOuter } from '../state/scope.js';
import { Subject } from '../state/subject.js';
import { FAILED, FUNCS } from '../state/visit.js';
import type { Program } from './program.js';
import type { Spot, Writer } from './writer.js';

// Writes as source what `check/` does for rules, conditions, confirmations and `func`s. For other checks it calls
// `check/`.

/** The object whose members are being checked or transformed. */
export interface Siblings {
  /** The variable for a member's value. */
  valueAt(position: number): Code;
  /** The raw value under one of the object's keys. */
  sentAt(key: string): Code;
  data: Code;
  scope: Code;
}

export interface Judged {
  field: FieldNode;
  value: Code;
  spot: Spot;
  siblings: Siblings;
}

export const writeHasValue = ({ js }: Writer, value: Code): Code =>
  js`(${value} !== undefined && ${value} !== null && ${value} !== ${FAILED})`;

export function writeTest({ js }: Program, check: RuleCheck, value: Code, arg: unknown, ...extras: Code[]): Code {
  const [data, context] = extras;
  return check.inline?.(js, value, arg, data, context) ?? js`${check.test}(${value}, ${arg}, ${data}, ${context})`;
}

function writeSource(writer: Writer, source: Source, { spot, siblings }: Judged): Code {
  const { js } = writer;
  const { callback, position } = source;
  // A member with a `../` inside is always read by a function of its own, so the visit `top` exists here.
  if (source.outer) return js`${consultOuter}(${source}, top)`;
  const [data, context] = callback ? writer.extras(callback, siblings.data, spot) : [];
  const from = callback ? js`${callback.call}(${data}, ${context})` : siblings.valueAt(position);
  return source.isShared ? js`${siblings.scope}.derive(${source}, ${from})` : js`${source.derive}(${from})`;
}

function writeApplies(writer: Writer, { allowsScenario, groups }: WhenCheck, judged: Judged): Code {
  const { js, all, any } = writer;
  const tests = groups.map(({ conditions, needs, isWanted }) => {
    const each = conditions.map((condition) => writeSource(writer, condition, judged));
    return js`${(needs === 'every' ? all : any)(each)} === ${isWanted}`;
  });
  return all(allowsScenario ? [js`${allowsScenario}(options.scenario)`, ...tests] : tests);
}

const writeSubject = ({ js }: Writer, { field, value, spot, siblings }: Judged): Code =>
  js`new ${Subject}(${field}, ${value}, ${siblings.scope}, ${spot.visit})`;

function startInTurn(subject: Subject, check: RuleCheck, order: number): void {
  subject.gather({ subject, check });
  startFuncs(subject, 0, order, false);
}

/** Runs `use` on a rule's argument, unless the rule is to be skipped. */
function withArgument(writer: Writer, check: RuleCheck, judged: Judged, use: (arg: unknown) => Code): Code {
  if (!check.source) return use(check.arg);
  const arg = writer.name('arg');
  return writer.js`const ${arg} = ${writeSource(writer, check.source, judged)}; if (${arg} !== ${SKIP}) { ${use(arg)} }`;
}

function writeRule(writer: Writer, check: RuleCheck, judged: Judged): Code {
  const { js, only } = writer;
  const { field, value, spot, siblings } = judged;
  return withArgument(writer, check, judged, (arg) => {
    const passes = writeTest(writer, check, value, arg, ...writer.extras(check, siblings.data, spot));
    return js`if (${only(check.source, js`${arg} === undefined ||`)} !(${passes}))
      ${report}(${spot.visit}, ${field}, ${check.fault}, ${value});`;
  });
}

/** A `func`, with the variable that says whether its conditions hold. */
type Gathered = [check: RuleCheck, isDue: Code];

function writeCheck(writer: Writer, check: Check, judged: Judged, funcs: Gathered[]): Code {
  const { js, name } = writer;
  const { field, value, siblings } = judged;
  if (check.kind === 'when') {
    const applies = writeApplies(writer, check, judged);
    return js`if (${applies}) { ${writeChecks(writer, check.checks, judged, funcs)} }`;
  }
  const ifPresent = (code: Code): Code => js`if (${value} !== undefined && ${value} !== null) { ${code} }`;
  if (check.kind === 'rule') {
    const rule = writeRule(writer, check, judged);
    return check.judgesAbsence ? js`{ ${rule} }` : ifPresent(rule);
  }
  if (check.kind === 'func') {
    funcs.push([check, name('isDue')]);
    return ifPresent(js`${funcs.at(-1)![1]} = true;`);
  }
  const isEqual =
    check.kind === 'confirmation' && js`${field.reading.quick}(${siblings.sentAt(check.key)}) === ${value}`;
  return ifPresent(js`if (!(${isEqual})) ${runChecks}(${writeSubject(writer, judged)}, ${[check]});`);
}

function writeChecks(writer: Writer, checks: readonly Check[], judged: Judged, funcs: Gathered[]): Code {
  const { js, join } = writer;
  const { known } = judged.spot;
  return join(
    checks.map(
      (check) =>
        js`if (${known} === undefined || !${isOver}(${known})) { ${writeCheck(writer, check, judged, funcs)} }`,
    ),
  );
}

function writeFunc(writer: Writer, [check, isDue]: Gathered, at: number, judged: Judged): Code {
  const { js, only } = writer;
  const { field, value, spot, siblings } = judged;
  const order = FUNCS + at;
  const call = withArgument(writer, check, judged, (arg) => {
    const verdict = writeTest(writer, check, value, arg, ...writer.extras(check, siblings.data, spot));
    return js`const verdict = ${verdict};
      if (verdict !== true) ${afterFunc}(verdict, ${value}, ${spot.visit}.here(${order}), ${field}, ${check.fault});`;
  });
  const inTurn = js`${startInTurn}(${writeSubject(writer, judged)}, ${check}, ${order});`;
  return js`if (${isDue}) { ${only(at > 0, js`if (${writer.isFullOrBusy(spot)}) ${inTurn} else`)} { ${call} } }`;
}

function writeOwnChecks(writer: Writer, judged: Judged): Code {
  const { js, join, only } = writer;
  const { field, value, spot, siblings } = judged;
  const funcs: Gathered[] = [];
  const checks = writeChecks(writer, field.rules.onlyFuncs ?? field.rules.checks, judged, funcs);
  const calls = funcs.map((func, at) => writeFunc(writer, func, at, judged));
  const mayBeOversize = js`if (typeof ${value} === 'string' && ${value}.length > ${field.rules.ceiling?.safeLength})
    ${checkField}(${field}, ${value}, ${spot.visit}, ${siblings.scope}); else`;
  return js`${only(field.rules.ceiling && !field.rules.onlyFuncs && field.type.kind === 'scalar', mayBeOversize)} if (${value} !== ${FAILED}) {
    ${join(funcs.map(([, isDue]) => js`let ${isDue} = false;`))}
    ${checks}
    ${only(calls.length > 0, js`if (!${writer.has(spot, 'hasError')}) { ${join(calls)} }`)}
  }`;
}

const isUnrollable = (field: FieldNode): boolean =>
  field.lazy === undefined &&
  !field.needs.checksItemsLater &&
  field.rules.checksBeforeItems === 0 &&
  allChecks(field.rules.checks).every((check) => {
    if (check.kind === 'confirmation') return field.type.kind === 'scalar';
    return check.kind === 'when' || check.kind === 'func' || (check.kind === 'rule' && !check.comparesItems);
  });

function writeItemChecks(writer: Writer, { field, value, spot, siblings }: Judged, item: FieldNode): Code {
  const { js, name } = writer;
  const [at, itemValue] = [name('at'), name('item')];
  const itemSpot = writer.below(spot.ownedBy(field), [at], at, true);
  return js`if (${writer.has(spot, 'items')}) ${checkField}(${field}, ${value}, ${spot.known}, ${siblings.scope});
  else if (${writeHasValue(writer, value)}) for (let ${at} = 0; ${at} < ${value}.length; ${at}++) {
    if (${writer.isFullOrBusy(spot)}) {
      ${checkItems}(${Items}.of(${field}, ${value}), ${spot.ownedBy(field).visit}, ${siblings.scope}, ${at});
      break;
    }
    const ${itemValue} = ${value}[${at}];
    let ${itemSpot.known};
    ${writeOwnChecks(writer, { field: item, value: itemValue, spot: itemSpot, siblings })}
  }`;
}

/** Takes the second step for a member. */
export function writeLaterChecks(writer: Writer, judged: Judged): Code {
  const { field, value, spot, siblings } = judged;
  const { type } = field;
  if (isUnrollable(field)) return writeOwnChecks(writer, judged);
  if (type.kind === 'list' && !field.needs.checksLater && isUnrollable(type.item))
    return writeItemChecks(writer, judged, type.item);
  return writer.js`${checkField}(${field}, ${value}, ${spot.visit}, ${siblings.scope});`;
}
