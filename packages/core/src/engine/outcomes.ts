import { READERS } from './composite.js';
import type { Plan } from './plan.js';
import { Call, type CastOptions, type RuleOutcome } from './state/call.js';
import { Notes } from './state/explain.js';
import { Findings, inSchemaOrder } from './state/findings.js';
import { Visit } from './state/visit.js';

/** What became of each rule, for `explain`. Only the interpreter takes such notes. */
export function outcomesOf(plan: Plan, input: unknown, options: CastOptions): RuleOutcome[] {
  plan.root.refuseAlone?.();
  const call = new Call(plan.toRecord(input), plan.optionsFor(options), undefined, READERS, Infinity);
  const findings = new Findings(call, Infinity);
  findings.notes = new Notes();
  try {
    plan.interpret(new Visit(findings, undefined, 0, undefined, ''));
    return findings.notes.list.sort(inSchemaOrder).map(({ outcome }) => outcome);
  } catch (error) {
    return plan.stopped(error, options).errors!.map(({ path }) => ({ path, code: 'limit', outcome: 'failed' }));
  }
}
