import * as paramcast from '@paramcast/core';
import { show } from './show.js';

/** The texts shown in the right half of the page. */
export interface Output {
  verdict: string;
  hasFailed: boolean;
  result: string;
  query: string;
  jsonSchema: string;
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function textOrErrorMessage(write: () => string): string {
  try {
    return write();
  } catch (error) {
    return messageOf(error);
  }
}

/** Evaluates the schema as JavaScript, with paramcast's exports in scope. The input is never evaluated. */
function evaluate(source: string): paramcast.Field {
  const expression = source.trim().replace(/;$/, '');
  return new Function(...Object.keys(paramcast), `'use strict'; return (${expression}\n);`)(
    ...Object.values(paramcast),
  );
}

export async function run(source: string, text: string, messages?: paramcast.Catalog): Promise<Output> {
  const output = { verdict: 'The schema has a mistake', hasFailed: true, result: '', query: '', jsonSchema: '' };
  try {
    const schema = evaluate(source);
    output.jsonSchema = JSON.stringify(paramcast.toJsonSchema(schema), null, 2);

    output.verdict = 'The input is not JSON';
    const isJson = /^\s*[[{]/.test(text);
    const params: unknown = isJson ? JSON.parse(text) : new URLSearchParams(text.trim());

    output.verdict = 'A callback threw';
    const { value, errors } = await paramcast.castAsync(params, schema, { messages, expandKeys: !isJson });
    if (errors) {
      const result = errors.map(({ message, code }) => `• ${message} (${code})`).join('\n');
      return { ...output, verdict: errors.length === 1 ? '1 error' : `${errors.length} errors`, result };
    }
    const query = textOrErrorMessage(() => paramcast.toQuery(value as object, schema));
    return { ...output, verdict: 'Typed value', hasFailed: false, result: show(value), query };
  } catch (error) {
    return { ...output, result: messageOf(error) };
  }
}
