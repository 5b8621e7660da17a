import { Invalid } from '../errors/invalid.js';
import type { Issue } from '../errors/issue.js';
import { toParams } from '../errors/params.js';
import { shorten } from '../errors/paths.js';
import { Fault, type Voice, word } from '../errors/wording.js';
import { type Key, type Place, pathTo } from '../input/place.js';
import { FAILED, type Run } from './run.js';

const UNWORDED: Issue = { path: [], code: 'custom', message: '', params: {} };

export const hasOwnWording = (voice: Voice, fault: Fault): boolean =>
  (voice.catalog ?? voice.message ?? fault.message ?? fault.override) !== undefined;

/** Adds an error, if there is room for one. */
export function report(
  run: Run,
  voice: Voice,
  fault: Fault,
  value: unknown,
  parent: Place | undefined,
  key: Key,
): typeof FAILED {
  if (run.room <= 0) return FAILED;
  if (run.isTrial) run.issues.push(UNWORDED);
  else if (run.call.options.messages === undefined && !hasOwnWording(voice, fault))
    run.issues.push(fault.inEnglish(pathTo(parent, key), voice.label));
  else run.issues.push(word(fault, pathTo(parent, key), value, voice, run.call.options.messages));
  return FAILED;
}

/** Reports what a callback gave in place of a pass: a message, an `Invalid`, or anything else. */
export function reportRefusal(
  run: Run,
  voice: Voice,
  usual: Fault,
  refusal: unknown,
  value: unknown,
  parent: Place | undefined,
  key: Key,
): typeof FAILED {
  const details = refusal instanceof Invalid ? refusal.details : {};
  const { code = usual.code, params = {}, path: below = [] } = details;
  const message = (typeof refusal === 'string' ? refusal : details.message) || undefined;
  if (run.room <= 0 || run.isTrial) return report(run, voice, usual, value, parent, key);

  const isUsual = code === usual.code;
  const fault = new Fault(code, { ...(isUsual && usual.params), ...toParams(params) });
  fault.message = message ?? (isUsual ? usual.message : undefined);
  fault.override = usual.override;
  const path = [...pathTo(parent, key), ...below.map(shorten)];
  const speaker = below.length > 0 ? { label: undefined, message: voice.message, catalog: voice.catalog } : voice;
  const issue = word(fault, path, value, speaker, run.call.options.messages);
  if (refusal instanceof Invalid && refusal.cause !== undefined) {
    Object.defineProperty(issue, 'cause', { value: refusal.cause });
  }
  run.issues.push(issue);
  return FAILED;
}
