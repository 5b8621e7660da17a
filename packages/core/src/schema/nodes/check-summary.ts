import { type Dictionary, isPlain } from '../../values/records.js';
import { allChecks, type Check, type RuleCheck, type Source } from './checks.js';
import type { Ceiling, Presence, Rules, TypeNode } from './nodes.js';
// Sorts a field's checks by when they can run.

export const isFixedRule = (check: Check): boolean => check.kind === 'rule' && check.isFixed && !check.judgesAbsence;

function sourcesOf(check: Check): Source[] {
  if (check.kind === 'when') return check.groups.flatMap(({ conditions }) => conditions);
  return 'source' in check && check.source ? [check.source] : [];
}

function siblingsSeen(checks: readonly Check[]): Rules['looksAt'] {
  const all = allChecks(checks);
  const sources = all.flatMap(sourcesOf);
  const takesData =
    all.some((check) => 'takesData' in check && check.takesData) || sources.some(({ callback }) => callback?.takesData);
  return takesData ? 'all' : sources.flatMap(({ sibling }) => sibling ?? []);
}

/** Whether a field's options have a `unique`, also inside another rule. */
export function mentionsUnique(options: Dictionary): boolean {
  if (options.unique) return true;
  const { when, anyOf, not, each, some, none, at } = options;
  if (!(when ?? anyOf ?? not ?? each ?? some ?? none ?? at)) return false;
  const inner = [when, anyOf, not, each, some, none, isPlain(at) ? Object.values(at) : undefined];
  return inner.flat().filter(isPlain).some(mentionsUnique);
}

const SPARE_UNITS = 1000;
const SPARE_ITEMS = 100;
/** The most bytes that one unit of a string takes in UTF-8. */
const WIDEST_UNIT = 3;

function ceilingOf(type: TypeNode, checks: readonly Check[]): Ceiling | undefined {
  const isText = type.kind === 'scalar';
  if (isText && checks.length < 2) return undefined;
  let ceiling: Ceiling | undefined;
  for (const check of checks) {
    if (check.kind !== 'rule' || !check.isFixed || !['maxLength', 'maxItems', 'length'].includes(check.fault.code))
      continue;
    const { fault } = check;
    const most = (check.arg as number) + (isText ? SPARE_UNITS : SPARE_ITEMS);
    if (!ceiling || most < ceiling.most)
      ceiling = { most, safeLength: fault.unit === 'bytes' ? Math.floor(most / WIDEST_UNIT) : most, fault };
  }
  return ceiling;
}

function safeRangeOf(rules: readonly RuleCheck[]): Rules['safeRange'] {
  const safe = { low: -Infinity, high: Infinity };
  for (const { range, arg } of rules) {
    const [low, high] = range?.(arg) ?? [Infinity, -Infinity];
    safe.low = Math.max(safe.low, low);
    safe.high = Math.min(safe.high, high);
  }
  return safe;
}

export const NO_RULES: Rules = {
  checks: [],
  checksBeforeItems: 0,
  areFixed: true,
  fixed: [],
  onlyFuncs: undefined,
  looksAt: [],
  ceiling: undefined,
  safeRange: safeRangeOf([]),
};

export function rulesOf(type: TypeNode, checks: Check[], checksBeforeItems: number, presence: Presence): Rules {
  if (checks.length === 0) return NO_RULES;
  // A checkbox is never absent, so its `acceptance` is a rule like any other.
  const isAlwaysThere = presence.ifAbsent === 'untick' && presence.ifNull !== 'null';
  const rules = checks.filter(
    (check): check is RuleCheck => check.kind === 'rule' && check.isFixed && (isAlwaysThere || !check.judgesAbsence),
  );
  const funcs = checks.filter((check): check is RuleCheck => check.kind === 'func' && !check.source);
  const areFixed = rules.length === checks.length;
  const hasOnlyFuncs = !areFixed && type.kind === 'scalar' && rules.length + funcs.length === checks.length;
  const fixed = areFixed ? (checks as RuleCheck[]) : hasOnlyFuncs ? rules : [];
  return {
    checks,
    checksBeforeItems,
    areFixed,
    fixed,
    onlyFuncs: hasOnlyFuncs ? funcs : undefined,
    looksAt: areFixed ? NO_RULES.looksAt : siblingsSeen(checks),
    ceiling: ceilingOf(type, checks),
    safeRange: safeRangeOf(fixed),
  };
}

export const mayBeOversize = ({ ceiling }: Rules, value: unknown): boolean =>
  ceiling !== undefined && typeof value === 'string' && value.length > ceiling.safeLength;

export function passesAll(checks: readonly Check[], value: unknown): boolean {
  for (let at = 0; at < checks.length; at++) {
    const { test, arg } = checks[at] as RuleCheck;
    if (test(value, arg) !== true) return false;
  }
  return true;
}

/** Whether a value passes rules that are all fixed. Text that may be oversize is not put to them. */
export const passesFixed = (rules: Rules, value: unknown): boolean =>
  !mayBeOversize(rules, value) && passesAll(rules.fixed, value);
