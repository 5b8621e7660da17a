import { Invalid } from '../errors/invalid.js';
import type { Issue } from '../errors/issue.js';
import { formatIssue, hasCustomMessage, IssueDef } from '../errors/messages.js';
import { toParams } from '../errors/params.js';
import { truncateKey } from '../errors/paths.js';
import { pathTo } from '../input/place.js';
import type { RawIssue } from './state/collector.js';
import { AlternativeIssues } from './state/collector.js';

// Turns the raw issues of a finished cast into the errors that the caller gets.

/** Formats an issue whose `detail` is a message or an `invalid()`, which may override the code, params and path. */
function formatCallbackIssue({ frame, messageOptions, value, detail }: RawIssue, defaultDef: IssueDef): Issue {
  const details = detail instanceof Invalid ? detail.details : {};
  const { code = defaultDef.code, params = {}, path: below = [] } = details;
  const message = (typeof detail === 'string' ? detail : details.message) || undefined;

  const hasDefaultCode = code === defaultDef.code;
  const issueDef = new IssueDef(code, { ...(hasDefaultCode && defaultDef.params), ...toParams(params) });
  issueDef.message = message ?? (hasDefaultCode ? defaultDef.message : undefined);
  issueDef.override = defaultDef.override;
  const path = [...pathTo(frame), ...below.map(truncateKey)];
  const options =
    below.length > 0
      ? { label: undefined, message: messageOptions.message, catalog: messageOptions.catalog }
      : messageOptions;
  const issue = formatIssue(issueDef, path, value, options, frame.call.options.messages);
  if (detail instanceof Invalid && detail.cause !== undefined) {
    Object.defineProperty(issue, 'cause', { value: detail.cause });
  }
  return issue;
}

/** How many more nested errors the `oneOf` errors of one result may list. A recursive `oneOf` nests them deeply. */
interface Budget {
  left: number;
}

/** Formats a `oneOf` error, with the errors of the intended alternative in `params.errors`. */
function formatOneOfIssue(
  { frame, messageOptions, value }: RawIssue,
  { issues }: AlternativeIssues,
  budget: Budget,
): Issue {
  const hasRoom = budget.left > 0;
  const listed = issues.slice(0, Math.max(budget.left, 1));
  budget.left -= listed.length;
  const errors = listed.map((nested) => {
    const label =
      nested.messageOptions.label ?? (nested.frame.depth === frame.depth ? messageOptions.label : undefined);
    const { message, catalog } = nested.messageOptions;
    return formatRawIssue({ ...nested, messageOptions: { label, message, catalog } }, budget);
  });
  // `errors` is not copied as other params are. It is new already, and a copy at each level of a recursion would take
  // quadratic time.
  const issueDef = Object.assign(new IssueDef('oneOf'), { copyParams: () => ({ errors }) });
  const issue = formatIssue(issueDef, pathTo(frame), value, messageOptions, frame.call.options.messages);
  // The first nested error supplies the message, even when the budget has no room to list it.
  return hasRoom ? issue : { ...issue, params: {} };
}

export function toIssues(issues: readonly RawIssue[], maxNestedIssues: number): Issue[] {
  const budget = { left: maxNestedIssues };
  return issues.map((rawIssue) => formatRawIssue(rawIssue, budget));
}

function formatRawIssue(rawIssue: RawIssue, budget: Budget): Issue {
  const { frame, messageOptions, value, detail } = rawIssue;
  if (detail instanceof AlternativeIssues) return formatOneOfIssue(rawIssue, detail, budget);
  const issueDef = typeof rawIssue.issueDef === 'function' ? rawIssue.issueDef() : rawIssue.issueDef;
  if (detail !== undefined && detail !== false) return formatCallbackIssue(rawIssue, issueDef);
  const { messages } = frame.call.options;
  const path = pathTo(frame);
  if (messages === undefined && !hasCustomMessage(messageOptions, issueDef))
    return issueDef.toDefaultIssue(path, messageOptions.label);
  return formatIssue(issueDef, path, value, messageOptions, messages);
}
