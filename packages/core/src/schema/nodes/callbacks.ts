/** A user's function. `data` and `ctx` are costly to build, so they are passed only if it can access them. */
export interface Callback {
  /** Destructure this before calling it, so that the function's `this` is `undefined`. */
  call(...args: unknown[]): unknown;
  takesData: boolean;
  takesContext: boolean;
}

/**
 * Matches a function's source up to its body, but only if it has no default or rest parameter, and no string or comment
 * that could hide one.
 */
const PLAIN_HEAD = /^[^=.'"`/[]*?(?:=>|\)\s*\{)/;

/**
 * Counts the parameters in a function's head, perhaps one too many. `func.length` alone is not enough, since a wrapper
 * can set it.
 */
function countParameters(head: string): number {
  let [count, depth] = [/\(\s*\)/.test(head) ? 0 : 1, 0];
  for (const character of head) {
    if (character === '{' || character === '}') depth += character === '{' ? 1 : -1;
    else if (character === ',' && depth === 0) count++;
  }
  return count;
}

/** How many arguments a function can access: 1 for `(a) => a`, and `Infinity` if its source leaves any doubt. */
function visibleArgumentCount(func: (...args: never[]) => unknown): number {
  const source = Function.prototype.toString.call(func);
  const head = PLAIN_HEAD.exec(source)?.[0];
  const mayHideMore = head === undefined || /\barguments\b|\beval\b|\[(?:native code|bytecode)\]/.test(source);
  return mayHideMore ? Infinity : Math.max(func.length, countParameters(head));
}

/** `contextIndex` is the position of the `ctx` parameter. `data` is the one before it. */
export function toCallback(func: unknown, contextIndex: number): Callback {
  const call = func as Callback['call'];
  const visible = visibleArgumentCount(call);
  return { call, takesData: visible >= contextIndex, takesContext: visible > contextIndex };
}

export const optionalCallback = (func: unknown, contextIndex: number): Callback | undefined =>
  func === undefined ? undefined : toCallback(func, contextIndex);
