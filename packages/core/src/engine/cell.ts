import type { Key, Place } from '../input/place.js';
import type { Dictionary } from '../input/records.js';
import type { Context } from '../rules/rule.js';
import type { FieldNode } from '../schema/nodes.js';
import { FAILED, type Run } from './run.js';

/** The raw input around a field, for the few options that look at it. */
export interface Surroundings {
  siblings(): Dictionary;
  sent(key: string): unknown;
}

/** A field's value on its way through the three steps, with a run of its own for its errors. */
export class Cell {
  /** `undefined` if absent, `FAILED` if it did not cast, or a `Later`. */
  value: unknown = undefined;
  /** What `value` was before `transform` changed it. */
  beforeInto: unknown = undefined;
  /** The items of a collection, dropped and failed ones too. */
  items: Cell[] | undefined = undefined;
  /** In a map that declares its keys: this item's key. */
  keyCell: Cell | undefined = undefined;
  /** A one-pass field is checked as it is cast. */
  isChecked = false;

  constructor(
    public field: FieldNode,
    readonly parent: Place | undefined,
    readonly key: Key,
    readonly run: Run,
    readonly surroundings: Surroundings | undefined,
  ) {}

  get hasValue(): boolean {
    return this.value !== undefined && this.value !== null && this.value !== FAILED;
  }

  get context(): Context {
    return this.run.call.context(this.parent, this.key);
  }

  /** The key under which a map gives this item. */
  get outputKey(): Key {
    const { keyCell } = this;
    if (!keyCell?.hasValue) return this.key;
    const { type } = keyCell.field;
    return keyCell.value instanceof Date && type.kind === 'scalar' ? type.encode(keyCell.value) : String(keyCell.value);
  }

  /** The items that stand in the output. */
  get keptItems(): Cell[] {
    return this.items?.filter((item) => item.value !== undefined) ?? [];
  }

  /** The value as it was before any `into`, in the objects inside it too. */
  asCast(): unknown {
    const value = this.beforeInto ?? this.value;
    if (!this.items) return this.run.asCast?.() ?? value;
    const items = this.keptItems.map((item) => [item.outputKey, item.asCast()] as const);
    return Array.isArray(value) ? items.map(([, item]) => item) : Object.fromEntries(items);
  }

  /** The same value, to be judged in another run. */
  within(run: Run): Cell {
    const copy = new Cell(this.field, this.parent, this.key, run, this.surroundings);
    copy.value = this.value;
    copy.items = this.items;
    return copy;
  }
}

export const runsOf = (cells: readonly Cell[]): Run[] => cells.map((cell) => cell.run);
