import type {
  CompositeNode,
  FieldNode,
  ListNode,
  MapNode,
  ObjectNode,
  TupleNode,
  VariantsNode,
} from '../../schema/nodes/nodes.js';
import { resolved } from '../../schema/nodes/walk.js';
import type { Code } from '../../types/inline.js';
import { returnUndefined } from '../../types/scalar.js';
import { isRecord } from '../../values/records.js';
import { presenceActionOf } from '../cast/presence.js';
import { needsNoSplitting, plainPiecesOf } from '../cast/splitting.js';
import { tryGenerate } from './codegen.js';
import { writeMatchKeys } from './object-keys.js';
import { type Entry, mayBeAbsent, writeRecord } from './output.js';
import { writePureOneOf } from './pure-one-of.js';
import { isPure } from './pure-types.js';
import { type PureReader, type PureTask, PureWriter, readScalar, withoutFallback } from './pure-writer.js';
import { MAX_SWITCH_CASES } from './variants.js';

// Generates the body of a pure reader for each kind of type. A pure reader casts valid input that needs no callback,
// and reports no errors. In its code, `return;` is a bailout: the interpreter then reads the value again. See
// pure-writer.ts.

function writePureObject(writer: PureWriter, node: ObjectNode, { sent, value, depthOffset }: PureTask): Code {
  const { js, join, name } = writer;
  const slots = node.keys.map(() => name('sent'));
  const values = node.members.map(() => name('value'));
  const members = node.members.map(
    ({ field, slot }, index) =>
      js`let ${values[index]}; ${writer.writeField(field, { sent: slots[slot]!, value: values[index]!, depthOffset: depthOffset + 1 })}`,
  );
  const entries = node.members.map(({ field, outputKey }, index): Entry => {
    const isPresent = mayBeAbsent(resolved(field)) ? js`${values[index]} !== undefined` : undefined;
    return { key: outputKey, value: values[index]!, isPresent };
  });
  return js`${writeMatchKeys(writer, { sent, isRoot: false }, node, slots, js`return;`)}
    ${join(members)}
    ${writeRecord(writer, value, entries)}`;
}

/** Writes the read of one item. An absent item bails out, since dropping it would shift the indexes in later errors. */
function writeItem(writer: PureWriter, item: FieldNode, source: Code, target: Code, depthOffset: number): Code {
  const { js, name } = writer;
  const [sent, value] = [name('sent'), name('item')];
  return js`const ${sent} = ${source};
    if (${sent} === undefined) return;
    let ${value};
    ${writer.writeField(item, { sent, value, depthOffset: depthOffset + 1 })}
    if (${value} === undefined) return;
    ${target} = ${value};`;
}

/** The lower of the size limit and the field's own `maxItems` or `length`. */
const maxItems = ({ limits, rules }: FieldNode, limit: 'items' | 'keys'): number =>
  Math.min(limits[limit], rules.cutoff?.max ?? Infinity);

/** Called at run time: splits a list that was sent as one text. `undefined` if the interpreter is needed. */
function piecesIn(field: FieldNode, list: ListNode, sent: unknown): string[] | undefined {
  const isText = typeof sent === 'string' && field.casting.coerce && presenceActionOf(field, sent) === 'read';
  return isText ? plainPiecesOf(sent, list, field.limits.items) : undefined;
}

function writePureList(
  writer: PureWriter,
  field: FieldNode,
  list: ListNode,
  { sent, value, depthOffset }: PureTask,
): Code {
  const { js, name } = writer;
  const [items, count, index] = [name('items'), name('count'), name('index')];
  const hasScalarItems = resolved(list.item).type.kind === 'scalar';
  // Without a `separator`, an array's strings are split on commas only if there is just one.
  const mayBeSplit = list.separator === undefined ? js`${sent}.length === 1 && typeof ${sent}[0] === 'string'` : true;
  // Bail out for a list that starts with a hole, since one huge sparse index would make us allocate a huge array.
  return js`let ${items} = ${sent};
    if (!Array.isArray(${sent})) {
      ${hasScalarItems ? js`if ((${items} = ${piecesIn}(${field}, ${list}, ${sent})) === undefined) return;` : js`return;`}
    } else if (${mayBeSplit} && (${sent}.length > ${field.limits.items} || !${needsNoSplitting}(${list}, ${sent}))) return;
    const ${count} = ${items}.length;
    if (${count} > ${maxItems(field, 'items')} || (${count} > 0 && ${items}[0] === undefined)) return;
    ${value} = new Array(${count});
    for (let ${index} = 0; ${index} < ${count}; ${index}++) {
      ${writeItem(writer, list.item, js`${items}[${index}]`, js`${value}[${index}]`, depthOffset)}
    }`;
}

function writePureTuple(
  writer: PureWriter,
  field: FieldNode,
  tuple: TupleNode,
  { sent, value, depthOffset }: PureTask,
): Code {
  const { js, join } = writer;
  const { length } = tuple.items;
  return js`if (!Array.isArray(${sent}) || ${sent}.length !== ${length} || ${length > field.limits.items}) return;
    if (!${needsNoSplitting}(${tuple}, ${sent})) return;
    ${value} = new Array(${length});
    ${join(tuple.items.map((item, index) => writeItem(writer, item, js`${sent}[${index}]`, js`${value}[${index}]`, depthOffset)))}`;
}

function writePureMap(
  writer: PureWriter,
  field: FieldNode,
  map: MapNode,
  { sent, value, depthOffset }: PureTask,
): Code {
  const { js, name } = writer;
  const [key, count] = [name('key'), name('count')];
  const keyField = map.key && withoutFallback(map.key);
  const castsToItself = keyField
    ? js`(${writer.writeFastCast(keyField, key)}) === ${key} && ${writer.writePasses(keyField, key)}`
    : true;
  return js`if (typeof ${sent} !== 'object' || ${sent} === null || (${sent}.constructor !== Object && !${isRecord}(${sent}))) return;
    ${value} = {};
    let ${count} = 0;
    for (const ${key} in ${sent}) {
      if (!Object.prototype.hasOwnProperty.call(${sent}, ${key})) continue;
      if (${key} === '__proto__' || ++${count} > ${maxItems(field, 'keys')} || !(${castsToItself})) return;
      ${writeItem(writer, map.item, js`${sent}[${key}]`, js`${value}[${key}]`, depthOffset)}
    }`;
}

/** Writes a `switch` on the raw tag. The branch validates the tag again, so a wrong pick can only cause a bailout. */
function writePureVariants(
  writer: PureWriter,
  field: FieldNode,
  { selector, branches }: VariantsNode,
  task: PureTask,
): Code {
  const { js, join, name } = writer;
  const { sent, value, depthOffset } = task;
  const tag = name('tag');
  const readers = new Map(Array.from(branches, ([branchTag, node]) => [branchTag, writer.readerOf(field, node)]));
  const cases = (branches.size > MAX_SWITCH_CASES ? [] : [...branches]).map(
    ([branchTag, node]) => js`case ${branchTag}: ${writer.writeType(field, node, task)} break;`,
  );
  return js`if (typeof ${sent} !== 'object' || ${sent} === null) return;
    const ${tag} = ${sent}[${selector.keys[0]}];
    switch (${tag}) {
      ${join(cases)}
      default:
        ${value} = (${readers}.get(${tag}) ?? ${readers}.get(${readScalar}(${withoutFallback(selector.members[0]!.field)}, ${tag})))
          ?.read(${sent}, depth + ${depthOffset});
        if (${value} === undefined) return;
    }`;
}

function writeBody(writer: PureWriter, field: FieldNode, type: CompositeNode, task: PureTask): Code {
  switch (type.kind) {
    case 'object':
      return writePureObject(writer, type, task);
    case 'list':
      return writePureList(writer, field, type, task);
    case 'tuple':
      return writePureTuple(writer, field, type, task);
    case 'map':
      return writePureMap(writer, field, type, task);
    case 'variants':
      return writePureVariants(writer, field, type, task);
    case 'oneOf':
      return writePureOneOf(writer, type, task);
  }
}

function readerOf(field: FieldNode, type: CompositeNode): PureReader {
  if (type.readers.pure) return type.readers.pure as PureReader;
  let generated: PureReader['read'] | undefined;
  const reader: PureReader = {
    read: (raw, depth) => reader.generate()(raw, depth),
    generate() {
      generated ??= tryGenerate(() => new PureWriter(readerOf, writeBody).generate(field, type)) ?? returnUndefined;
      return (reader.read = generated);
    },
  };
  return (type.readers.pure = reader);
}

/** Returns the type's pure reader, or `undefined` if it cannot have one. Both results are cached on the node. */
export function pureReaderOf(field: FieldNode, type: CompositeNode): PureReader | undefined {
  const cached = type.readers.pure as PureReader | null | undefined;
  if (cached !== undefined || type.hasCallbacks) return cached ?? undefined;
  // `isPure` walks the whole type, so a very deep one may overflow the stack.
  if (tryGenerate(() => isPure(type))) return readerOf(field, type);
  type.readers.pure = null;
  return undefined;
}
