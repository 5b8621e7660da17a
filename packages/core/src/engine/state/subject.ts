import type { Context, Data } from '../../rules/rule.js';
import type { Callback } from '../../schema/nodes/callbacks.js';
import type { RuleCheck, Source } from '../../schema/nodes/checks.js';
import type { FieldNode } from '../../schema/nodes/nodes.js';
import { consultOuter, type Scope } from './scope.js';
import type { Visit } from './visit.js';

/** A `func` whose conditions hold, and the value that it is for. */
export interface DueFunc {
  subject: Subject;
  check: RuleCheck;
}

/** A value that rules are being run on. */
export class Subject {
  /** The `func`s that have been gathered for it and for its items. */
  funcs: DueFunc[] | undefined = undefined;

  constructor(
    readonly field: FieldNode,
    readonly value: unknown,
    readonly scope: Scope | undefined,
    /** The visit at which errors are reported. For a member of `scope`, it is unset until one is needed. */
    public known: Visit | undefined,
    private readonly position = -1,
    /** The visit that cast the value, and knows its items. */
    readonly origin = known,
  ) {}

  get visit(): Visit {
    return (this.known ??= this.scope!.visitAt(this.position));
  }

  /** A visit that shares its findings and its call. */
  get near(): Visit {
    return this.known ?? this.scope!.visit;
  }

  get isWaiting(): boolean {
    return this.known !== undefined && this.known.waits > 0;
  }

  /** The same value, with its verdicts going elsewhere. */
  reportingTo(visit: Visit): Subject {
    return new Subject(this.field, this.value, this.scope, visit, this.position, this.origin);
  }

  gather(func: DueFunc): void {
    if (this.funcs === undefined) this.funcs = [func];
    else this.funcs.push(func);
  }

  private dataIf(isTaken: boolean): Data | undefined {
    return isTaken ? (this.scope?.data ?? {}) : undefined;
  }

  private contextIf(isTaken: boolean): Context | undefined {
    return isTaken ? this.visit.context() : undefined;
  }

  private ask({ call, takesData, takesContext }: Callback): unknown {
    return call(this.dataIf(takesData), this.contextIf(takesContext));
  }

  /** What a rule's argument or a condition comes to for this value. */
  consult(source: Source): unknown {
    if (source.outer !== undefined) return consultOuter(source, this.near);
    const { scope } = this;
    const { position, callback } = source;
    const from = callback ? this.ask(callback) : scope?.valueAt(position);
    return source.isShared && scope ? scope.derive(source, from) : source.derive(from);
  }

  argumentOf(check: RuleCheck): unknown {
    return check.source === undefined ? check.arg : this.consult(check.source);
  }

  test({ test, takesData, takesContext }: RuleCheck, arg: unknown, value = this.value): unknown {
    return test(value, arg, this.dataIf(takesData), this.contextIf(takesContext));
  }
}
