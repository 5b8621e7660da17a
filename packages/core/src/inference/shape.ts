import type { ScalarFields } from './field-options.js';
import type { TypeName } from './infer.js';

// This avoids `Field`: with that as its expected type, a nested `defineSchema(…)` call would infer `unknown` as its output.
type Composite = { readonly '~standard': object } | readonly [WrittenField] | Shape;

/** The options beside a composite type depend on what it holds, so only `defineSchema` can check them. */
type WrittenField =
  TypeName | ScalarFields[TypeName] | Composite | { readonly type: Composite; readonly [option: string]: unknown };

/**
 * The fields of an object, as `defineSchema` takes them. It constrains the argument of a generic helper.
 * @example const paginate = <const S extends Shape>(shape: S) => defineSchema({ ...paging, ...shape });
 */
export interface Shape {
  readonly [name: string]: WrittenField;
}
