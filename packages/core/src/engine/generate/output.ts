import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import type { CodeGen } from './codegen.js';

export interface Entry {
  key: string;
  value: Code;
  /** A test for whether the key is present. `undefined` if it always is. */
  isPresent: Code | undefined;
}

/**
 * An object literal is much faster than adding keys one by one. So each combination of absent keys gets its own
 * literal, up to about this many keys in all the literals together.
 */
const MAX_LITERAL_KEYS = 160;

/**
 * Writes code that assigns to `target` an object of the entries that are present, in order. With an optional `b`:
 * `if (b !== undefined) { target = { a, b } } else { target = { a } }`.
 */
export function writeRecord({ js, join, all }: CodeGen, target: Code, entries: readonly Entry[]): Code {
  const literal = (some: readonly Entry[]): Code =>
    js`${target} = { ${join(
      some.map(({ key, value }) => js`${key}: ${value}`),
      ', ',
    )} };`;
  const optional = entries.filter(({ isPresent }) => isPresent);
  const forks = Math.floor(Math.log2(MAX_LITERAL_KEYS / Math.max(entries.length, 5)));
  const end = optional[forks] ? entries.indexOf(optional[forks]) : entries.length;

  const branch = (chosen: Entry[], index: number): Code => {
    if (index === end) return literal(chosen);
    const entry = entries[index]!;
    const withIt = branch([...chosen, entry], index + 1);
    return entry.isPresent ? js`if (${entry.isPresent}) { ${withIt} } else { ${branch(chosen, index + 1)} }` : withIt;
  };
  if (end === entries.length) return branch([], 0);
  const stores = entries
    .slice(end)
    .map(({ key, value, isPresent }) => js`if (${isPresent ?? true}) ${target}[${key}] = ${value};`);
  return js`if (${all(optional.map(({ isPresent }) => isPresent!))}) ${literal(entries)}
    else { ${branch([], 0)} ${join(stores)} }`;
}

export const mayBeAbsent = ({ type, presence, needs }: FieldNode): boolean =>
  [presence.ifAbsent, presence.ifNull, presence.ifBlank, presence.ifEmptyValue].includes('omit') ||
  (needs.hasCallbacks && type.kind !== 'scalar');
