import type { JsonSchema } from '../../types/scalar.js';
import type { Zod3Check } from './zod-internals.js';

// Converts the checks of Zod 3's strings and numbers, such as `.min(1)`, to JSON Schema keywords.

const FORMATS: Record<string, string> = { url: 'uri', datetime: 'date-time' };

function stringKeywords({ kind, value, regex, version }: Zod3Check): JsonSchema {
  if (['min', 'max', 'length'].includes(kind))
    return { ...(kind !== 'max' && { minLength: value }), ...(kind !== 'min' && { maxLength: value }) };
  if (['trim', 'toLowerCase', 'toUpperCase'].includes(kind)) return {};
  if (kind === 'regex') return /[imsv]/.test(regex!.flags) ? { format: 'regex-match' } : { pattern: regex!.source };
  if (['startsWith', 'endsWith', 'includes'].includes(kind)) {
    const text = String(value).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return { pattern: `${kind === 'startsWith' ? '^' : ''}${text}${kind === 'endsWith' ? '$' : ''}` };
  }
  return { format: FORMATS[kind] ?? (kind === 'ip' ? `ip${version ?? ''}` : kind) };
}

function numberKeywords({ kind, value, inclusive }: Zod3Check): JsonSchema {
  if (kind === 'min') return { [inclusive ? 'minimum' : 'exclusiveMinimum']: value };
  if (kind === 'max') return { [inclusive ? 'maximum' : 'exclusiveMaximum']: value };
  return kind === 'int' ? { type: 'integer' } : kind === 'multipleOf' ? { multipleOf: value } : {};
}

/**
 * Adds one check's keywords to a schema. Of two bounds the stricter stays, and a second `pattern` goes under `allOf`.
 */
function mergeKeywords(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  for (const [keyword, value] of Object.entries(keywords)) {
    const earlier = schema[keyword];
    if (earlier === undefined || earlier === value || keyword === 'type') schema[keyword] = value;
    else if (/min/i.test(keyword)) schema[keyword] = Math.max(earlier as number, value as number);
    else if (/max/i.test(keyword)) schema[keyword] = Math.min(earlier as number, value as number);
    else schema.allOf = [schema.allOf ?? [], { [keyword]: value }].flat();
  }
  return schema;
}

export const describeChecked = (type: 'string' | 'number', checks: Zod3Check[]): JsonSchema =>
  checks.map(type === 'string' ? stringKeywords : numberKeywords).reduce(mergeKeywords, { type });
