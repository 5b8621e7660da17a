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
import { nothing } from '../../types/scalar.js';
import { isRecord } from '../../values/records.js';
import { outcomeOf } from '../cast/presence.js';
import { needsNoSplitting, plainPiecesOf } from '../cast/splitting.js';
import { writeSortKeys } from './object-keys.js';
import { type Entry, mayBeAbsent, writeRecord } from './output.js';
import { attempt } from './program.js';
import { writeQuickOneOf } from './quick-one-of.js';
import { canBeQuick } from './quick-types.js';
import { type QuickReader, type QuickTask, QuickWriter, readSingle, withoutFallback } from './quick-writer.js';
import { MOST_CASES } from './variants.js';

// The quick reader for each kind of type. quick-types.ts says which types get one.

function writeQuickObject(writer: QuickWriter, node: ObjectNode, { sent, value, below }: QuickTask): Code {
  const { js, join, name } = writer;
  const slots = node.keys.map(() => name('sent'));
  const values = node.members.map(() => name('value'));
  const members = node.members.map(
    ({ field, slot }, at) =>
      js`let ${values[at]}; ${writer.field(field, { sent: slots[slot]!, value: values[at]!, below: below + 1 })}`,
  );
  const entries = node.members.map(({ field, outputKey }, at): Entry => {
    const isThere = mayBeAbsent(resolved(field)) ? js`${values[at]} !== undefined` : undefined;
    return { key: outputKey, value: values[at]!, isThere };
  });
  return js`${writeSortKeys(writer, { sent, isRoot: false }, node, slots, js`return;`)}
    ${join(members)}
    ${writeRecord(writer, value, entries)}`;
}

/** An absent item goes to the interpreter: dropping it here would shift the indexes in later items' errors. */
function writeItem(writer: QuickWriter, item: FieldNode, source: Code, target: Code, below: number): Code {
  const { js, name } = writer;
  const [sent, value] = [name('sent'), name('item')];
  return js`const ${sent} = ${source};
    if (${sent} === undefined) return;
    let ${value};
    ${writer.field(item, { sent, value, below: below + 1 })}
    if (${value} === undefined) return;
    ${target} = ${value};`;
}

const mostItems = ({ limits, rules }: FieldNode, limit: 'items' | 'keys'): number =>
  Math.min(limits[limit], rules.ceiling?.most ?? Infinity);

function piecesIn(field: FieldNode, list: ListNode, sent: unknown): string[] | undefined {
  const isText = typeof sent === 'string' && field.reading.coerce && outcomeOf(field, sent) === 'read';
  return isText ? plainPiecesOf(sent, list, field.limits.items) : undefined;
}

function writeQuickList(
  writer: QuickWriter,
  field: FieldNode,
  list: ListNode,
  { sent, value, below }: QuickTask,
): Code {
  const { js, name, only } = writer;
  const [items, count, at] = [name('items'), name('count'), name('at')];
  const holdsSingles = resolved(list.item).type.kind === 'scalar';
  // A list that starts with a hole is left to the interpreter, since one far index would make us allocate a long array.
  return js`let ${items} = ${sent};
    if (!Array.isArray(${sent})) {
      ${holdsSingles ? js`if ((${items} = ${piecesIn}(${field}, ${list}, ${sent})) === undefined) return;` : js`return;`}
    } else if (${only(list.separator === undefined, js`${sent}.length === 1 && typeof ${sent}[0] === 'string' &&`)}
      (${sent}.length > ${field.limits.items} || !${needsNoSplitting}(${list}, ${sent}))) return;
    const ${count} = ${items}.length;
    if (${count} > ${mostItems(field, 'items')} || (${count} > 0 && ${items}[0] === undefined)) return;
    ${value} = new Array(${count});
    for (let ${at} = 0; ${at} < ${count}; ${at}++) {
      ${writeItem(writer, list.item, js`${items}[${at}]`, js`${value}[${at}]`, below)}
    }`;
}

function writeQuickTuple(
  writer: QuickWriter,
  field: FieldNode,
  tuple: TupleNode,
  { sent, value, below }: QuickTask,
): Code {
  const { js, join } = writer;
  const { length } = tuple.items;
  return js`if (!Array.isArray(${sent}) || ${sent}.length !== ${length} || ${length > field.limits.items}) return;
    if (!${needsNoSplitting}(${tuple}, ${sent})) return;
    ${value} = new Array(${length});
    ${join(tuple.items.map((item, at) => writeItem(writer, item, js`${sent}[${at}]`, js`${value}[${at}]`, below)))}`;
}

function writeQuickMap(writer: QuickWriter, field: FieldNode, map: MapNode, { sent, value, below }: QuickTask): Code {
  const { js, name } = writer;
  const [key, count] = [name('key'), name('count')];
  const keyField = map.key && withoutFallback(map.key);
  const isOwnCast = keyField
    ? js`(${writer.quickly(keyField, key)}) === ${key} && ${writer.passes(keyField, key)}`
    : true;
  return js`if (typeof ${sent} !== 'object' || ${sent} === null || (${sent}.constructor !== Object && !${isRecord}(${sent}))) return;
    ${value} = {};
    let ${count} = 0;
    for (const ${key} in ${sent}) {
      if (!Object.prototype.hasOwnProperty.call(${sent}, ${key})) continue;
      if (${key} === '__proto__' || ++${count} > ${mostItems(field, 'keys')} || !(${isOwnCast})) return;
      ${writeItem(writer, map.item, js`${sent}[${key}]`, js`${value}[${key}]`, below)}
    }`;
}

/** The branch reads the tag again, so a wrong choice here can only leave the value to the interpreter. */
function writeQuickVariants(
  writer: QuickWriter,
  field: FieldNode,
  { selector, branches }: VariantsNode,
  task: QuickTask,
): Code {
  const { js, join, name } = writer;
  const { sent, value, below } = task;
  const tag = name('tag');
  const readers = new Map(Array.from(branches, ([one, node]) => [one, writer.readerOf(field, node)]));
  const cases = (branches.size > MOST_CASES ? [] : [...branches]).map(
    ([one, node]) => js`case ${one}: ${writer.type(field, node, task)} break;`,
  );
  return js`if (typeof ${sent} !== 'object' || ${sent} === null) return;
    const ${tag} = ${sent}[${selector.keys[0]}];
    switch (${tag}) {
      ${join(cases)}
      default:
        ${value} = (${readers}.get(${tag}) ?? ${readers}.get(${readSingle}(${withoutFallback(selector.members[0]!.field)}, ${tag})))
          ?.read(${sent}, depth + ${below});
        if (${value} === undefined) return;
    }`;
}

function writeType(writer: QuickWriter, field: FieldNode, type: CompositeNode, task: QuickTask): Code {
  switch (type.kind) {
    case 'object':
      return writeQuickObject(writer, type, task);
    case 'list':
      return writeQuickList(writer, field, type, task);
    case 'tuple':
      return writeQuickTuple(writer, field, type, task);
    case 'map':
      return writeQuickMap(writer, field, type, task);
    case 'variants':
      return writeQuickVariants(writer, field, type, task);
    case 'oneOf':
      return writeQuickOneOf(writer, type, task);
  }
}

function readerOf(field: FieldNode, type: CompositeNode): QuickReader {
  if (type.readers.quick) return type.readers.quick as QuickReader;
  let generated: QuickReader['read'] | undefined;
  const reader: QuickReader = {
    read: (raw, depth) => reader.generate()(raw, depth),
    generate() {
      generated ??= attempt(() => new QuickWriter(readerOf, writeType).generate(field, type)) ?? nothing;
      return (reader.read = generated);
    },
  };
  return (type.readers.quick = reader);
}

/** The type's quick reader, if it can have one. */
export function quickReaderOf(field: FieldNode, type: CompositeNode): QuickReader | undefined {
  const known = type.readers.quick as QuickReader | null | undefined;
  if (known !== undefined || type.hasCallbacks) return known ?? undefined;
  if (attempt(() => canBeQuick(type))) return readerOf(field, type);
  type.readers.quick = null;
  return undefined;
}
