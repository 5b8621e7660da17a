/** The keys that the client sends, with numbers for list indexes. */
export type Path = (string | number)[];

/** Details of an error. They come from the schema, never from the client's value. */
export type Params = Record<string, unknown>;

export const ERROR_CODES = [
  'type',
  'required',
  'null',
  'blank',
  'unknown',
  'repeated',
  'ambiguous',
  'unsafe',
  'limit',
  'oneOf',
  'custom',
  'contentType',
  'in',
  'notIn',
  'equals',
  'absent',
  'acceptance',
  'confirmation',
  'min',
  'max',
  'greaterThan',
  'lessThan',
  'multipleOf',
  'scale',
  'minLength',
  'maxLength',
  'length',
  'format',
  'controls',
  'minItems',
  'maxItems',
  'unique',
  'each',
  'some',
  'none',
  'at',
  'anyOf',
  'not',
  'maxSize',
  'accept',
] as const;

/** The code of every error that paramcast itself reports. */
export type ErrorCode = (typeof ERROR_CODES)[number];

/** One thing that is wrong with the input, as plain, JSON-safe data. */
export interface Issue {
  /** The location in the input: the keys that the client sends, with numbers for list indexes. */
  path: Path;
  /** A built-in code, or one of your own. */
  code: ErrorCode | (string & {});
  /** A human-readable message. Programs should match on `code` instead. */
  message: string;
  /** The rule's argument under its code, such as `{ min: 1 }`. */
  params: Params;
}

/** What a bound or a length measures. */
export type Unit = 'characters' | 'words' | 'bytes' | 'items' | 'time';

/** An error as a message function receives it. */
export interface MessageContext extends Issue {
  /** The English message. */
  message: string;
  /** The field's `label`, or its path as text. */
  label: string;
  /** The value that failed. It came from the client, so escape it before you show it. */
  value?: unknown;
  /** The measured length, for rules on length or size. */
  size?: number;
  /** What the rule measures, if that affects the message. */
  unit?: Unit;
  /** The decimal sign of the field's `numberLocale`, if it has one. */
  decimalSign?: string;
}

/** A template or a function of the error. The object form also replaces the error's code. */
export type Message = MessageTemplate | { code: string; message?: MessageTemplate };

export type MessageTemplate = string | ((error: MessageContext) => string);

/** Messages for some or all error codes. Other keys translate your own messages and labels. */
export type Catalog = { readonly [Code in ErrorCode]?: Message } & {
  readonly [key: string]: Message | undefined;
};
