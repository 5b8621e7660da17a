import type { VariantsNode } from '../../schema/nodes/nodes.js';
import type { Code } from '../../types/inline.js';
import { writeObject } from './object.js';
import type { Task, Writer } from './writer.js';

/** Past this, a `switch` over the tags is slower than a look-up. */
export const MOST_CASES = 16;

export function writeVariants(
  writer: Writer,
  task: Task,
  { selector, branches }: VariantsNode,
  unusual: Code,
): Code | undefined {
  const { js, join } = writer;
  const { sent, spot } = task;
  const key = selector.keys[0]!;
  if (
    key in Object.prototype ||
    selector.respell ||
    branches.size > MOST_CASES ||
    !writer.admits(1, selector.limits, spot)
  )
    return undefined;
  const cases = [...branches].map(([tag, node]) => {
    const isReadAsSent = selector.members[0]!.field.reading.quick(tag) === tag;
    return (
      isReadAsSent && js`case ${tag}: { ${writeObject(writer, { ...task, tag }, node, unusual) ?? unusual} break; }`
    );
  });
  return js`
    if (typeof ${sent} !== 'object' || ${sent} === null || ${Object.prototype}[${key}] !== undefined) ${unusual}
    switch (${sent}[${key}]) { ${join(cases)} default: ${unusual} }`;
}
