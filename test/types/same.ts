type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Compiles only if the value's type is exactly `Wanted`. An intersection is not its flattened twin. */
export declare function is<Wanted>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Wanted> extends true ? [] : [actual: Actual, wanted: Wanted]
) => true;

export declare function a<T>(): T;
