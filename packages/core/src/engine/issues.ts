import { Invalid } from '../errors/invalid.js';
import type { Issue } from '../errors/issue.js';
import { toParams } from '../errors/params.js';
import { shorten } from '../errors/paths.js';
import { Fault, hasOwnWording, word } from '../errors/wording.js';
import { pathTo } from '../input/place.js';
import type { Finding } from './state/findings.js';
import { Reasons } from './state/findings.js';

/** Words what a callback gave in place of a pass: a message, an `Invalid`, or anything else. */
function wordRefusal({ visit, voice, value, refusal }: Finding, usual: Fault): Issue {
  const details = refusal instanceof Invalid ? refusal.details : {};
  const { code = usual.code, params = {}, path: below = [] } = details;
  const message = (typeof refusal === 'string' ? refusal : details.message) || undefined;

  const isUsual = code === usual.code;
  const fault = new Fault(code, { ...(isUsual && usual.params), ...toParams(params) });
  fault.message = message ?? (isUsual ? usual.message : undefined);
  fault.override = usual.override;
  const path = [...pathTo(visit), ...below.map(shorten)];
  const speaker = below.length > 0 ? { label: undefined, message: voice.message, catalog: voice.catalog } : voice;
  const issue = word(fault, path, value, speaker, visit.call.options.messages);
  if (refusal instanceof Invalid && refusal.cause !== undefined) {
    Object.defineProperty(issue, 'cause', { value: refusal.cause });
  }
  return issue;
}

/** How many more reasons a result may list. Those of a recursive `oneOf` have reasons of their own. */
interface Budget {
  left: number;
}

function wordReasons({ visit, voice, value }: Finding, { findings }: Reasons, budget: Budget): Issue {
  const hasRoom = budget.left > 0;
  const listed = findings.slice(0, Math.max(budget.left, 1));
  budget.left -= listed.length;
  const errors = listed.map((reason) => {
    const label = reason.voice.label ?? (reason.visit.depth === visit.depth ? voice.label : undefined);
    const { message, catalog } = reason.voice;
    return wordFinding({ ...reason, voice: { label, message, catalog } }, budget);
  });
  // `errors` is not copied as other params are. It is new already, and a copy at each level of a recursion would take
  // quadratic time.
  const fault = Object.assign(new Fault('oneOf'), { copyParams: () => ({ errors }) });
  const issue = word(fault, pathTo(visit), value, voice, visit.call.options.messages);
  // The first reason gives the message even where it cannot be listed.
  return hasRoom ? issue : { ...issue, params: {} };
}

export function toIssues(findings: readonly Finding[], mostReasons: number): Issue[] {
  const budget = { left: mostReasons };
  return findings.map((finding) => wordFinding(finding, budget));
}

function wordFinding(finding: Finding, budget: Budget): Issue {
  const { visit, voice, value, refusal } = finding;
  if (refusal instanceof Reasons) return wordReasons(finding, refusal, budget);
  const fault = typeof finding.fault === 'function' ? finding.fault() : finding.fault;
  if (refusal !== undefined && refusal !== false) return wordRefusal(finding, fault);
  const { messages } = visit.call.options;
  const path = pathTo(visit);
  if (messages === undefined && !hasOwnWording(voice, fault)) return fault.inEnglish(path, voice.label);
  return word(fault, path, value, voice, messages);
}
