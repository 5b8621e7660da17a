import { type Dictionary, isPlain } from '../input/records.js';
import type { Callback } from './callbacks.js';
import { allChecks, type Check, type RuleCheck, type Source } from './checks.js';
import { type Ceiling, type FieldNode, itemFieldsOf, type Needs, type TypeNode } from './nodes.js';
import type { Presence } from './presence.js';

// What the engine must know about a field before it reads one, worked out once.

export const NEEDS_ALL: Needs = {
  hasCallbacks: true,
  checksLater: true,
  checksItemsLater: true,
  rulesAtOnce: [],
  onlyFuncs: undefined,
  transforms: true,
  needsSiblings: true,
  looksAt: [],
};

export const isFixedRule = (check: Check): boolean => check.kind === 'rule' && check.isFixed && !check.judgesAbsence;

function sourcesOf(check: Check): Source[] {
  if (check.kind === 'when') return check.groups.flatMap(({ conditions }) => conditions);
  return 'source' in check && check.source ? [check.source] : [];
}

function siblingsSeen(checks: readonly Check[]): Needs['looksAt'] {
  const all = allChecks(checks);
  const sources = all.flatMap(sourcesOf);
  const takesData =
    all.some((check) => 'takesData' in check && check.takesData) || sources.some(({ callback }) => callback?.takesData);
  return takesData ? 'all' : sources.flatMap(({ sibling }) => sibling ?? []);
}

export function needsOf(
  type: TypeNode,
  checks: readonly Check[],
  presence: Presence,
  castFunc?: Callback,
  into?: Callback,
): Needs {
  const items = itemFieldsOf(type);
  // A checkbox is never absent, so its `acceptance` is a rule like any other.
  const isAlwaysThere = presence.ifAbsent === 'untick' && presence.ifNull !== 'null';
  const rules = checks.filter(
    (check): check is RuleCheck => check.kind === 'rule' && check.isFixed && (isAlwaysThere || !check.judgesAbsence),
  );
  const funcs = checks.filter((check): check is RuleCheck => check.kind === 'func' && !check.source);
  const checksLater = rules.length < checks.length;
  const hasOnlyFuncs = checksLater && type.kind === 'scalar' && rules.length + funcs.length === checks.length;
  return {
    hasCallbacks: checksLater || Boolean(castFunc ?? into) || (type.kind !== 'scalar' && type.hasCallbacks),
    checksLater,
    rulesAtOnce: !checksLater || hasOnlyFuncs ? rules : [],
    onlyFuncs: hasOnlyFuncs ? funcs : undefined,
    checksItemsLater: items.some((item) => item.checksLater || item.checksItemsLater),
    transforms: into !== undefined || items.some((item) => item.transforms),
    needsSiblings: castFunc?.takesData === true || items.some((item) => item.needsSiblings),
    looksAt: checksLater ? siblingsSeen(checks) : [],
  };
}

/** Whether a field's options have a `unique`, also inside another rule. */
export function mentionsUnique(options: Dictionary): boolean {
  if (options.unique) return true;
  const { when, anyOf, not, each, some, none, at } = options;
  const inner = [when, anyOf, not, each, some, none, isPlain(at) ? Object.values(at) : undefined];
  return inner.some(Boolean) && inner.flat().filter(isPlain).some(mentionsUnique);
}

const SPARE_UNITS = 1000;
const SPARE_ITEMS = 100;
/** The most bytes that one unit of a string takes in UTF-8. */
const WIDEST_UNIT = 3;

export function ceilingOf(type: TypeNode, checks: readonly Check[]): Ceiling | undefined {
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

export function safeRangeOf(rules: readonly RuleCheck[]): FieldNode['safeRange'] {
  const ranges = rules.map(({ range, arg }) => range?.(arg) ?? [Infinity, -Infinity]);
  return { low: Math.max(...ranges.map(([low]) => low!)), high: Math.min(...ranges.map(([, high]) => high!)) };
}

/** The siblings that a fallback, on the field or its items, needs while it is being cast. `''` stands for all. */
export function seenWhileCast({ fallback, type }: FieldNode): string[] {
  const seenBy = ({ looksAt, resolve, type }: FieldNode): string[] => [
    ...(looksAt === 'all' || resolve ? [''] : looksAt),
    ...itemFieldsOf(type).flatMap(seenBy),
  ];
  return fallback ? seenBy(fallback.tried) : itemFieldsOf(type).flatMap(seenWhileCast);
}
