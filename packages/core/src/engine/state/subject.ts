import type { Context, Data } from '../../rules/rule.js';
import type { Callback } from '../../schema/nodes/callbacks.js';
import type { DynamicArg, RuleCheck } from '../../schema/nodes/checks.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import type { Frame } from './frame.js';
import { evaluateOuter, type Scope } from './scope.js';

/** A `func` whose conditions hold, and the value that it will be called with. */
export interface QueuedFunc {
  subject: Subject;
  check: RuleCheck;
}

/** A cast value that is being checked or transformed, with all that its rules and callbacks may need. */
export class Subject {
  /** The `func`s collected for this value and its items. They run after all other rules. */
  funcs: QueuedFunc[] | undefined = undefined;

  constructor(
    readonly field: FieldNode,
    readonly value: unknown,
    readonly scope: Scope | undefined,
    /** The frame at which errors are reported. For a member of `scope`, it is unset until one is needed. */
    public existingFrame: Frame | undefined,
    private readonly position = -1,
    /** The frame in which the value was cast, which has its `items`. */
    readonly castFrame = existingFrame,
  ) {}

  get frame(): Frame {
    return (this.existingFrame ??= this.scope!.frameAt(this.position));
  }

  /** The value's frame or else its object's, for reaching the collector or the call without creating a frame. */
  get nearestFrame(): Frame {
    return this.existingFrame ?? this.scope!.frame;
  }

  get isWaiting(): boolean {
    return this.existingFrame !== undefined && this.existingFrame.pendingCount > 0;
  }

  /** The same value, with its errors going to another frame. */
  reportingTo(frame: Frame): Subject {
    return new Subject(this.field, this.value, this.scope, frame, this.position, this.castFrame);
  }

  addFunc(func: QueuedFunc): void {
    if (this.funcs === undefined) this.funcs = [func];
    else this.funcs.push(func);
  }

  private dataIf(isTaken: boolean): Data | undefined {
    return isTaken ? (this.scope?.data ?? {}) : undefined;
  }

  private contextIf(isTaken: boolean): Context | undefined {
    return isTaken ? this.frame.context() : undefined;
  }

  private callCallback({ call, takesData, takesContext }: Callback): unknown {
    return call(this.dataIf(takesData), this.contextIf(takesContext));
  }

  /** Evaluates a dynamic argument or a condition, such as `ref('start')`, for this value. */
  evaluate(dynamicArg: DynamicArg): unknown {
    if (dynamicArg.outer !== undefined) return evaluateOuter(dynamicArg, this.nearestFrame);
    const { scope } = this;
    const { position, callback } = dynamicArg;
    const from = callback ? this.callCallback(callback) : scope?.valueAt(position);
    return dynamicArg.isShared && scope ? scope.derive(dynamicArg, from) : dynamicArg.derive(from);
  }

  argumentOf(check: RuleCheck): unknown {
    return check.dynamicArg === undefined ? check.arg : this.evaluate(check.dynamicArg);
  }

  test({ test, takesData, takesContext }: RuleCheck, arg: unknown, value = this.value): unknown {
    return test(value, arg, this.dataIf(takesData), this.contextIf(takesContext));
  }
}
