/** A function of the user's. `data` and `ctx` are costly to make, so one that cannot see them does not get them. */
export interface Callback {
  /** Take it out before calling it, so that its `this` is `undefined`. */
  call(...args: unknown[]): unknown;
  takesData: boolean;
  takesContext: boolean;
}

/**
 * Matches a function's source up to its body, if no parameter has a default or is a rest, and no text or comment could
 * hide one.
 */
const PLAIN_HEAD = /^[^=.'"`/[]*?(?:=>|\)\s*\{)/;

/**
 * Counts the parameters in that source, perhaps one too many. `func.length` is not trusted, since a wrapper can set it.
 */
function countParameters(head: string): number {
  let [count, depth] = [/\(\s*\)/.test(head) ? 0 : 1, 0];
  for (const character of head) {
    if (character === '{' || character === '}') depth += character === '{' ? 1 : -1;
    else if (character === ',' && depth === 0) count++;
  }
  return count;
}

/** How many arguments a function can see. Where its source leaves any doubt, all of them. */
function visibleArgumentCount(func: (...args: never[]) => unknown): number {
  const source = Function.prototype.toString.call(func);
  const head = PLAIN_HEAD.exec(source)?.[0];
  const mayHideMore = head === undefined || /\barguments\b|\beval\b|\[(?:native code|bytecode)\]/.test(source);
  return mayHideMore ? Infinity : Math.max(func.length, countParameters(head));
}

/** `ctx` is the argument at `contextAt`, and `data` the one before. */
export function toCallback(func: unknown, contextIndex: number): Callback {
  const call = func as Callback['call'];
  const visible = visibleArgumentCount(call);
  return { call, takesData: visible >= contextIndex, takesContext: visible > contextIndex };
}

export const optionalCallback = (func: unknown, contextIndex: number): Callback | undefined =>
  func === undefined ? undefined : toCallback(func, contextIndex);
