import type { VariantsNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import type { CastTask, FullWriter } from './full-writer.js';
import { writeObject } from './object.js';

/** Past this, a `switch` over the tags is slower than a look-up. */
export const MAX_SWITCH_CASES = 16;

/** Writes a `switch` on the raw tag, with each branch inlined. A tag that needs converting bails out. */
export function writeVariants(
  writer: FullWriter,
  task: CastTask,
  { selector, branches }: VariantsNode,
  bailOut: Code,
): Code | undefined {
  const { js, join } = writer;
  const { sent, frameRef } = task;
  const key = selector.keys[0]!;
  if (
    key in Object.prototype ||
    selector.canonicalKey ||
    branches.size > MAX_SWITCH_CASES ||
    !writer.tryInline(1, selector.limits, frameRef)
  )
    return undefined;
  const cases = [...branches].map(([tag, node]) => {
    const isReadAsSent = selector.members[0]!.field.casting.fastCast(tag) === tag;
    return (
      isReadAsSent && js`case ${tag}: { ${writeObject(writer, { ...task, tag }, node, bailOut) ?? bailOut} break; }`
    );
  });
  return js`
    if (typeof ${sent} !== 'object' || ${sent} === null || ${Object.prototype}[${key}] !== undefined) ${bailOut}
    switch (${sent}[${key}]) { ${join(cases)} default: ${bailOut} }`;
}
