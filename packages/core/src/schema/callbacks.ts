/** A function of the user's. `data` and `ctx` are costly to make, so one that cannot see them does not get them. */
export interface Callback {
  call(...args: unknown[]): unknown;
  takesData: boolean;
  takesContext: boolean;
}

/** Up to the end of the parameters, where none has a default, is a rest, or could hide that in text or a comment. */
const PLAIN_HEAD = /^[^=.'"`/[]*?(?:=>|\)\s*\{)/;

/** How many arguments a function can see. Where its source leaves any doubt, all of them. */
function argumentsSeen(func: (...args: never[]) => unknown): number {
  const source = Function.prototype.toString.call(func);
  return PLAIN_HEAD.test(source) && !/\barguments\b|\beval\b|\[native code\]/.test(source) ? func.length : Infinity;
}

/** `ctx` is the argument at `contextAt`, and `data` the one before. */
export function toCallback(func: unknown, contextAt: number): Callback {
  const call = func as Callback['call'];
  const seen = argumentsSeen(call);
  return { call, takesData: seen >= contextAt, takesContext: seen > contextAt };
}

export const optionalCallback = (func: unknown, contextAt: number): Callback | undefined =>
  func === undefined ? undefined : toCallback(func, contextAt);
