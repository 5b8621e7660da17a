import { READERS } from './composite.js';
import type { Plan } from './plan.js';
import { Call, type CastOptions, type RuleOutcome } from './state/call.js';
import { IssueCollector, inSchemaOrder } from './state/collector.js';
import { Frame } from './state/frame.js';
import { Trace } from './state/trace.js';

/** Runs a cast for `explain`, and returns the outcome of each rule. Only the interpreter records a trace. */
export function explainCast(plan: Plan, input: unknown, options: CastOptions): RuleOutcome[] {
  plan.root.throwIfNeedsParent?.();
  const call = new Call(plan.toRecord(input), plan.optionsFor(options), undefined, READERS, Infinity);
  const issues = new IssueCollector(call, Infinity);
  issues.trace = new Trace();
  try {
    plan.interpret(new Frame(issues, undefined, 0, undefined, ''));
    return issues.trace.list.sort(inSchemaOrder).map(({ outcome }) => outcome);
  } catch (error) {
    return plan.handleThrow(error, options).errors!.map(({ path }) => ({ path, code: 'limit', outcome: 'failed' }));
  }
}
