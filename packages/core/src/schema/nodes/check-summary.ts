import { type Dictionary, isPlain } from '../../values/records.js';
import { allChecks, type Check, type DynamicArg, type RuleCheck } from './checks.js';
import type { Presence, Rules, SizeCutoff, TypeNode } from './nodes.js';

// Groups a field's checks by when they can run, and precomputes the shortcuts in `Rules`.

export const isStaticRule = (check: Check): boolean => check.kind === 'rule' && check.isStatic && !check.runsOnAbsent;

function dynamicArgsOf(check: Check): DynamicArg[] {
  if (check.kind === 'when') return check.groups.flatMap(({ conditions }) => conditions);
  return 'dynamicArg' in check && check.dynamicArg ? [check.dynamicArg] : [];
}

/** The names of the siblings that checks read, or `'all'` if a callback takes `data`. */
function siblingDependencies(checks: readonly Check[]): Rules['dependsOn'] {
  const all = allChecks(checks);
  const dynamicArgs = all.flatMap(dynamicArgsOf);
  const takesData =
    all.some((check) => 'takesData' in check && check.takesData) ||
    dynamicArgs.some(({ callback }) => callback?.takesData);
  return takesData ? 'all' : dynamicArgs.flatMap(({ sibling }) => sibling ?? []);
}

/** Whether a field's options have a `unique`, also inside another rule. */
export function mentionsUnique(options: Dictionary): boolean {
  if (options.unique) return true;
  const { when, anyOf, not, each, some, none, at } = options;
  if (!(when ?? anyOf ?? not ?? each ?? some ?? none ?? at)) return false;
  const inner = [when, anyOf, not, each, some, none, isPlain(at) ? Object.values(at) : undefined];
  return inner.flat().filter(isPlain).some(mentionsUnique);
}

/** How far past its maximum length a value must be to count as oversize; see `SizeCutoff`. */
const TEXT_MARGIN = 1000;
const ITEM_MARGIN = 100;
/** The most bytes that one UTF-16 code unit takes in UTF-8. */
const MAX_BYTES_PER_UNIT = 3;

/** The cutoff for the tightest static length rule. Text with only one rule needs none, as there is nothing to skip. */
function cutoffOf(type: TypeNode, checks: readonly Check[]): SizeCutoff | undefined {
  const isText = type.kind === 'scalar';
  if (isText && checks.length < 2) return undefined;
  let cutoff: SizeCutoff | undefined;
  for (const check of checks) {
    if (check.kind !== 'rule' || !check.isStatic || !['maxLength', 'maxItems', 'length'].includes(check.issueDef.code))
      continue;
    const { issueDef } = check;
    const max = (check.arg as number) + (isText ? TEXT_MARGIN : ITEM_MARGIN);
    if (!cutoff || max < cutoff.max)
      cutoff = { max, safeLength: issueDef.unit === 'bytes' ? Math.floor(max / MAX_BYTES_PER_UNIT) : max, issueDef };
  }
  return cutoff;
}

/** Intersects the ranges of all the rules. A rule without a range makes the result empty. */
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
  areStatic: true,
  staticChecks: [],
  onlyFuncs: undefined,
  dependsOn: [],
  cutoff: undefined,
  safeRange: safeRangeOf([]),
};

export function rulesOf(type: TypeNode, checks: Check[], checksBeforeItems: number, presence: Presence): Rules {
  if (checks.length === 0) return NO_RULES;
  // A checkbox is never absent, so its `acceptance` can run as an ordinary static rule.
  const isAlwaysPresent = presence.ifAbsent === 'unchecked' && presence.ifNull !== 'null';
  const rules = checks.filter(
    (check): check is RuleCheck => check.kind === 'rule' && check.isStatic && (isAlwaysPresent || !check.runsOnAbsent),
  );
  const funcs = checks.filter((check): check is RuleCheck => check.kind === 'func' && !check.dynamicArg);
  const areStatic = rules.length === checks.length;
  const hasOnlyFuncs = !areStatic && type.kind === 'scalar' && rules.length + funcs.length === checks.length;
  const staticChecks = areStatic ? (checks as RuleCheck[]) : hasOnlyFuncs ? rules : [];
  return {
    checks,
    checksBeforeItems,
    areStatic,
    staticChecks,
    onlyFuncs: hasOnlyFuncs ? funcs : undefined,
    dependsOn: areStatic ? NO_RULES.dependsOn : siblingDependencies(checks),
    cutoff: cutoffOf(type, checks),
    safeRange: safeRangeOf(staticChecks),
  };
}

export const mayBeOversize = ({ cutoff }: Rules, value: unknown): boolean =>
  cutoff !== undefined && typeof value === 'string' && value.length > cutoff.safeLength;

export function passesAll(checks: readonly Check[], value: unknown): boolean {
  for (let index = 0; index < checks.length; index++) {
    const { test, arg } = checks[index] as RuleCheck;
    if (test(value, arg) !== true) return false;
  }
  return true;
}

/** Whether a value passes a field's static rules. Text that may be oversize returns `false` without running them. */
export const passesStatic = (rules: Rules, value: unknown): boolean =>
  !mayBeOversize(rules, value) && passesAll(rules.staticChecks, value);
