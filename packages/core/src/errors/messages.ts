import { isDate } from '../values/kinds.js';
import { copyData, getOwn, setOwn } from '../values/records.js';
import { withDecimalSign } from './catalog.js';
import { forbidPromise } from './exceptions.js';
import type { Catalog, ErrorCode, Issue, Message, MessageContext, Params, Path, Unit } from './issue.js';
import { en } from './locales/en.js';
import { pathText } from './paths.js';

/** An issue's code and params, before it has a path or a message. A rule creates its own once, with the schema. */
export class IssueDef {
  /** The message from a callback or from `defineRule`. */
  message: Message | undefined = undefined;
  /** The message of the `when` that contains the rule. It takes precedence over all others. */
  override: Messages | undefined = undefined;
  unit: Unit | undefined = undefined;
  decimalSign: string | undefined = undefined;
  measure: ((value: never) => number) | undefined = undefined;
  /** Whether the argument in `params` is another field's label. */
  namesField = false;
  private defaultText: string | undefined = undefined;
  private readonly keys: string[];

  constructor(
    readonly code: string,
    readonly params: Params = {},
  ) {
    this.keys = Object.keys(params);
  }

  /** Returns a deep copy of `params`, since the caller may modify the errors that it receives. */
  copyParams(): Params {
    const { keys, params } = this;
    const copy: Params = {};
    for (let index = 0; index < keys.length; index++) setOwn(copy, keys[index]!, copyData(params[keys[index]!]));
    return copy;
  }

  /**
   * Returns the issue with its English message. The text after the label depends only on the schema, so it is cached.
   */
  toDefaultIssue(path: Path, label = pathText(path) || 'value'): Issue {
    const { code, params, unit, decimalSign } = this;
    this.defaultText ??= defaultMessage({ code, params, unit, decimalSign, path: [], label: '', message: '' });
    return { path, code, message: label + this.defaultText, params: this.copyParams() };
  }
}

export type Messages = Message | Catalog;

/** A field's options for formatting its errors. */
export interface MessageOptions {
  label: string | undefined;
  message: Messages | undefined;
  /** The schema's catalog. */
  catalog: Catalog | undefined;
}

export const hasCustomMessage = (messageOptions: MessageOptions, issueDef: IssueDef): boolean =>
  (messageOptions.catalog ?? messageOptions.message ?? issueDef.message ?? issueDef.override) !== undefined;

function defaultMessage(error: MessageContext): string {
  return (isBuiltIn(error.code) ? en[error.code] : en.custom)(error);
}

function isBuiltIn(code: string): code is ErrorCode {
  return Object.hasOwn(en, code);
}

function isByCode(messages: Messages | undefined): messages is Catalog {
  return typeof messages === 'object' && typeof messages.code !== 'string';
}

function messageForCode(messages: Messages | undefined, code: string): Message | undefined {
  return isByCode(messages) ? getOwn(messages, code) : messages;
}

function displayText(value: unknown): string {
  if (isDate(value)) return value.toJSON() ?? '';
  if (typeof value !== 'object' || value === null) return value === undefined ? '' : String(value);
  // A client's object may be circular or lack `toString`, so only the scalar items of a list are shown.
  if (!Array.isArray(value)) return '…';
  return Object.values(value)
    .map((item) => (Array.isArray(item) ? '…' : displayText(item)))
    .join(', ');
}

/** Fills a template in one pass, so that filled-in text is never read as a template. */
function fillTemplate(template: string, error: MessageContext): string {
  return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (name === 'label' || name === 'value') return displayText(error[name]);
    if (Object.hasOwn(error.params, name)) return displayText(withDecimalSign(error.params[name], error));
    return name === 'size' && error.size !== undefined ? String(error.size) : placeholder;
  });
}

/**
 * Creates an issue with the first message found in: the enclosing `when`, the field, the rule itself, the call's
 * catalog and the schema's catalog. The default is English.
 */
export function formatIssue(
  issueDef: IssueDef,
  path: Path,
  value: unknown,
  messageOptions?: MessageOptions,
  callCatalog?: Catalog,
): Issue {
  const lookUp = (key: string): Message | undefined =>
    (callCatalog && getOwn(callCatalog, key)) ?? (messageOptions?.catalog && getOwn(messageOptions.catalog, key));
  const translate = <Given>(given: Given): Given | Message =>
    (typeof given === 'string' && !isBuiltIn(given) ? lookUp(given) : undefined) ?? given;
  const translateLabel = (label: string): string => {
    const found = translate(label);
    return typeof found === 'string' ? found : label;
  };

  const { code, unit } = issueDef;
  const params = issueDef.copyParams();
  if (issueDef.namesField) params[code] = translateLabel(params[code] as string);
  const label = messageOptions?.label === undefined ? pathText(path) || 'value' : translateLabel(messageOptions.label);
  const error: MessageContext = { path, code, params, label, value, unit, message: '' };
  if (issueDef.decimalSign) error.decimalSign = issueDef.decimalSign;
  if (issueDef.measure) error.size = issueDef.measure(value as never);
  error.message = defaultMessage(error);

  // For a user's own code, a catalog entry wins over the rule's message, and the `custom` entry is the last resort.
  const fallbacks = isBuiltIn(code)
    ? [issueDef.message, lookUp(code)]
    : [lookUp(code), issueDef.message, lookUp('custom')];
  let newCode: string | undefined;
  let message = error.message;
  for (const candidate of [
    messageForCode(issueDef.override, code),
    messageForCode(messageOptions?.message, code),
    ...fallbacks,
  ]) {
    let resolved = translate(candidate);
    while (typeof resolved === 'object') {
      newCode ??= resolved.code;
      resolved = resolved === candidate ? translate(resolved.message) : resolved.message;
    }
    if (resolved === undefined) continue;
    message =
      typeof resolved === 'string'
        ? fillTemplate(resolved, error)
        : (forbidPromise(resolved(error), label, 'message') ?? message);
    break;
  }
  return { path, code: newCode ?? code, message, params };
}
