import { forbidPromise } from '../errors/exceptions.js';
import { CUSTOM } from '../errors/faults.js';
import { Invalid } from '../errors/invalid.js';
import { enter } from '../input/limits.js';
import { type Key, type Place, pathTo } from '../input/place.js';
import { type Dictionary, setOwn } from '../input/records.js';
import type { Data } from '../rules/rule.js';
import { type FieldNode, type Keyed, type Member, type ObjectNode, resolved } from '../schema/nodes.js';
import { Cell, type Surroundings } from './cell.js';
import { note } from './explain.js';
import { follow, type PathEnd } from './from-paths.js';
import { gather, rawSiblings, type SentObject } from './members.js';
import { report, reportRefusal } from './report.js';
import { FAILED, type Run } from './run.js';
import { castCell, hasInto, transform, whenCast } from './stages.js';
import { keepUnknown, rejectUnknown } from './unknown-keys.js';
import { callFunc, validateAll } from './validate.js';

/** One object on its way through the three steps. `run` holds this object's errors alone. */
class StagedObject implements Surroundings {
  private readonly cells: Cell[] = [];
  private knownSiblings: Dictionary | undefined;

  constructor(
    private readonly field: FieldNode,
    private readonly node: ObjectNode,
    private readonly raw: unknown,
    private readonly values: SentObject,
    private readonly place: Place,
    private readonly run: Run,
  ) {}

  readonly siblings = (): Dictionary => {
    this.knownSiblings ??= rawSiblings(this.node, this.raw, this.place, this.run);
    return this.knownSiblings;
  };

  sent(key: string): unknown {
    return this.values.slots[this.node.slots.get(key) ?? -1];
  }

  read(): unknown {
    const { cells, node, run } = this;
    let { room } = run;
    for (const member of node.members) {
      // An earlier field that is still to be validated may need any sibling.
      if (room <= 0 && cells.every((cell) => cell.isChecked || cell.value === FAILED)) break;
      const cell = this.castMember(member);
      cells.push(cell);
      room -= cell.run.issues.length;
    }
    return whenCast(cells, run, () => this.validate());
  }

  private castMember({ field, from, slot }: Member): Cell {
    const { node, place } = this;
    if (from.length > 0) {
      const end = follow(node, this.values.slots[slot], from, place);
      return end.fault
        ? this.deadEnd(field, end)
        : castCell(field, end.raw, end.parent, end.key, this.run.fork(), this);
    }
    const shared = (field.type as Keyed).keys.map((key) => [key, this.sent(key)] as const);
    const isSent = field.ifAbsent === 'read' || shared.some(([, value]) => value !== undefined);
    return castCell(field, isSent ? new Map(shared) : undefined, place.parent, place.key, this.run.fork(), this);
  }

  /** A field whose `from` path met no container. That is reported once, however many paths lead there. */
  private deadEnd(field: FieldNode, { raw, parent, key, fault }: PathEnd): Cell {
    const cell = new Cell(resolved(field), parent, key, this.run.fork(), this);
    const path = JSON.stringify(pathTo(parent, key));
    const isThere = (other: Cell): boolean =>
      other.value === FAILED && JSON.stringify(pathTo(other.parent, other.key)) === path;
    if (!this.cells.some(isThere)) report(cell.run, this.node.voice, fault!, raw, parent, key);
    cell.value = FAILED;
    return cell;
  }

  /** The cells' values as they stand, under each member's name or output key. */
  private record(key: 'name' | 'outputKey'): Dictionary {
    const record: Dictionary = {};
    this.cells.forEach(({ value }, at) => {
      const name = this.node.members[at]![key];
      if (value !== undefined && value !== FAILED) setOwn(record, name, value);
      // A callback must not find `Object` under an absent field called `constructor`.
      else if (key === 'name' && name in record) setOwn(record, name, undefined);
    });
    return record;
  }

  private validate(): unknown {
    const { cells, node, place, run } = this;
    const data = this.record('name');
    run.asCast = () => this.asCast();
    validateAll(cells, data, run);
    if (node.func) run.next(() => this.checkWhole(data));
    run.next(() => rejectUnknown(node, this.values, place, run));

    // Without `into` the output is known already, and the holder need not wait for the verdicts.
    const hasFailed = cells.length < node.members.length || cells.some((cell) => cell.value === FAILED);
    const transforms = node.into !== undefined || cells.some(hasInto);
    const output = hasFailed ? FAILED : transforms ? run.next(() => this.transform(data)) : this.output();
    if (node.summary) run.next(() => this.summarize());
    return output;
  }

  private asCast(): Dictionary {
    const record: Dictionary = {};
    keepUnknown(this.node, this.values, this.place, record);
    this.cells.forEach((cell, at) => {
      const value = cell.asCast();
      if (value !== undefined) setOwn(record, this.node.members[at]!.outputKey, value);
    });
    return record;
  }

  private checkWhole(data: Data): void {
    const { node, place, run } = this;
    const at = { run, parent: place.parent, key: place.key };
    if (!run.isClean) return note(at, 'custom', 'skipped');
    callFunc(
      run,
      node.where,
      () => node.func!(data, run.call.context(at.parent, at.key)),
      (verdict) => {
        note(at, 'custom', verdict === true ? 'passed' : 'failed');
        if (verdict !== true) this.refuse(verdict, data);
      },
    );
  }

  private refuse(verdict: unknown, value: unknown): typeof FAILED {
    const { field, node, place } = this;
    const voice = { ...node.voice, label: field.label, message: field.message ?? node.voice.message };
    return reportRefusal(this.run, voice, CUSTOM, verdict, value, place.parent, place.key);
  }

  private output(): Dictionary {
    const output = this.record('outputKey');
    keepUnknown(this.node, this.values, this.place, output);
    return output;
  }

  private transform(data: Data): unknown {
    const { node, place, run } = this;
    if (!run.isClean) return FAILED;
    for (const cell of this.cells) transform(cell, data, run);
    if (!run.isClean) return FAILED;
    const output = this.output();
    if (!node.into) return output;
    const result = forbidPromise(node.into(output, run.call.context(place.parent, place.key)), node.where, 'into');
    return result instanceof Invalid ? this.refuse(result, output) : result;
  }

  private summarize(): void {
    const { run, field, node, place } = this;
    if (run.issues.length === 0) return;
    run.issues.length = 0;
    report(run, { ...node.voice, label: field.label }, node.summary!, this.raw, place.parent, place.key);
  }
}

export function readStagedObject(
  field: FieldNode,
  node: ObjectNode,
  raw: unknown,
  parent: Place | undefined,
  key: Key,
  run: Run,
): unknown {
  const place = enter(node.limits, parent, key);
  const sent = gather(node, raw, place, run);
  if (sent) return new StagedObject(field, node, raw, sent, place, run).read();
  return report(run, field, node.summary ?? field.wrongType, raw, parent, key);
}
