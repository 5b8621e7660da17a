import { Invalid } from '../errors/invalid.js';
import type { Issue } from '../errors/issue.js';
import { toParams } from '../errors/params.js';
import { pathText, shorten } from '../errors/paths.js';
import { Fault, type Voice, word } from '../errors/wording.js';
import { type Key, type Place, pathTo } from '../input/place.js';
import { FAILED, type Run } from './run.js';

const UNWORDED: Issue = { path: [], code: 'custom', message: '', params: {} };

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
  if (run.isTrial) {
    run.issues.push(UNWORDED);
    return FAILED;
  }
  const path = pathTo(parent, key);
  const catalog = run.call.options.messages;
  const isEnglish = !(catalog || voice.catalog || voice.message || fault.message || fault.override);
  if (isEnglish) {
    const label = voice.label ?? (pathText(path) || 'value');
    run.issues.push({ path, code: fault.code, message: label + fault.predicate(), params: fault.copyParams() });
  } else {
    run.issues.push(word(fault, path, value, voice, catalog));
  }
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
