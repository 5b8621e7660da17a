import { Invalid } from '../errors/invalid.js';
import type { Issue } from '../errors/issue.js';
import { toParams } from '../errors/params.js';
import { shorten } from '../errors/paths.js';
import { Fault, type Voice, word } from '../errors/wording.js';
import { pathTo } from '../input/place.js';
import type { Finding } from './findings.js';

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

export const hasOwnWording = (voice: Voice, fault: Fault): boolean =>
  (voice.catalog ?? voice.message ?? fault.message ?? fault.override) !== undefined;

export function toIssue(finding: Finding): Issue {
  const { visit, voice, value, refusal } = finding;
  const fault = typeof finding.fault === 'function' ? finding.fault() : finding.fault;
  if (refusal !== undefined && refusal !== false) return wordRefusal(finding, fault);
  const { messages } = visit.call.options;
  const path = pathTo(visit);
  if (messages === undefined && !hasOwnWording(voice, fault)) return fault.inEnglish(path, voice.label);
  return word(fault, path, value, voice, messages);
}
