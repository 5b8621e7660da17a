import {
  copyData,
  type Dictionary,
  isPlain,
  isThenable,
  type JsonSchemaPartReader,
  type SentPart,
} from '@paramcast/core/internal';
import type { FastifyRequest, FastifySchemaValidationError, preHandlerHookHandler } from 'fastify';
import { schemaErrorFormatterOf } from './internals.js';
import { fastifyNameOf } from './schemas.js';

// Under `castJsonSchemas`, unreadable text goes to the validator as it was sent, and is usually rejected there. But Ajv
// converts `0x10` to 16. For such text, a copy with a value of the wrong type is validated, to get the validator's own
// error.

export type Part = 'query' | 'params' | 'body';

export const FORM = 'application/x-www-form-urlencoded';

type Validator = ((data: unknown) => unknown) & { errors?: unknown };

const sentValues = new WeakMap<object, unknown>();

/** A value of no JSON type, which no validator can convert. In a message or a log it reads as what was sent. */
function wrongTypeFor(sent: unknown): unknown {
  const wrong = Object.assign(() => {}, { toJSON: () => sent, toString: () => String(sent) });
  sentValues.set(wrong, sent);
  return wrong;
}

/** Wherever `marked` has a value from `wrongTypeFor`, puts what was sent at the same place in `target`. */
function putSentBack(marked: unknown, target: unknown): void {
  if (!(Array.isArray(marked) || isPlain(marked))) return;
  for (const [key, value] of Object.entries(marked)) {
    if (sentValues.has(value as object)) Reflect.set(Object(target), key, sentValues.get(value as object));
    else putSentBack(value, Object(target)[key]);
  }
}

/** Validates a copy, since Ajv changes what it is given. Returns the errors as Fastify finds them, if there are any. */
async function errorsFor(validate: Validator, value: unknown): Promise<unknown> {
  const copy = copyData(value);
  try {
    const result = validate(copy);
    if (isThenable(result)) return (await result) === false ? validate.errors : undefined;
    return result === false ? validate.errors : Object(result).error;
  } catch (error) {
    return error;
  } finally {
    // Under Ajv's `verbose`, an error's `data` may be an object of the copy.
    putSentBack(copy, copy);
  }
}

/** The error that Fastify would make of a validator's errors. */
function toValidationError(errors: unknown, part: 'querystring' | 'params' | 'body', request: FastifyRequest): Error {
  const validation = errors as FastifySchemaValidationError[];
  const format = schemaErrorFormatterOf(request);
  const formatted = (): Error =>
    Object.assign(format?.(validation, part) ?? new Error(`${part} is not valid`), { validation });
  const error = (errors instanceof Error ? errors : formatted()) as Error & Dictionary;
  error.statusCode ||= 400;
  error.code ||= 'FST_ERR_VALIDATION';
  error.validationContext ||= part;
  return error;
}

/**
 * `asSent` has the unreadable values as they were sent, and `marked` has a wrong type in their places. Returns the errors
 * for `marked` if the validator would accept `asSent`. Otherwise Fastify's own validation will give the right error.
 */
async function wrongTypeErrors(validate: Validator, asSent: unknown, marked: unknown): Promise<unknown> {
  if (await errorsFor(validate, asSent)) return undefined;
  const errors = await errorsFor(validate, marked);
  // Under `verbose`, `data` may also be the wrong value itself. An async schema's `Error` has the list as `errors`.
  for (const error of [Object(errors).errors ?? errors].flat())
    if (sentValues.has(Object(error).data)) error.data = sentValues.get(error.data);
  return errors;
}

/** For a request whose error is attached to it: the part in error, with a wrong type for each unreadable value. */
const markedParts = new WeakMap<FastifyRequest, [Part, Dictionary]>();

/** Under `attachValidation`, Fastify goes on to turn `0x10` into 16. The handler is shown the text that is in error. */
export const showUnreadableText: preHandlerHookHandler = (request, _reply, done) => {
  const [part, marked] = markedParts.get(request) ?? [];
  if (part) putSentBack(marked, request[part]);
  done();
};

/**
 * Reads a part in which something is unreadable, and leaves that as it was sent. Returns a function that finds the error
 * to fail the request with, for the case that Fastify's own validation would not.
 */
export function readWithUnreadableText(
  reader: JsonSchemaPartReader,
  sent: SentPart,
  part: Part,
  request: FastifyRequest,
): (() => Promise<Error | undefined>) | undefined {
  const name = fastifyNameOf(part);
  const { value, errors } = reader.read(sent, (unreadable) => unreadable);
  if (errors) {
    // The part stays as it was sent. Fastify's validation reports a union that fits no branch, but paramcast's limits
    // still apply.
    const limit = errors.find(({ code }) => code === 'limit');
    if (!limit) return undefined;
    const error = { keyword: 'limit', instancePath: '', schemaPath: '', params: limit.params, message: limit.message };
    return async () => toValidationError([error], name, request);
  }
  const marked = reader.read(sent, wrongTypeFor).value!;
  request[part] = value;
  return async () => {
    // Under `body.content`, Fastify has a validator for each media type.
    const found = request.getValidationFunction(name) as Validator | Record<string, Validator>;
    const wrongTypes = await wrongTypeErrors(typeof found === 'function' ? found : found[FORM]!, value, marked);
    if (!wrongTypes) return undefined;
    markedParts.set(request, [part, marked]);
    return toValidationError(wrongTypes, name, request);
  };
}
