// Keywords of our own, for what JSON Schema cannot say of how a value is read or written. None reaches a document.

/** The value is meant to be anything. Without it, a schema that has no `type` is one that could not be described. */
export const IS_ANY = 'x-is-any';

/** The value is what a transform gives. */
export const TRANSFORMS = 'x-transforms';

/** The name of the type of ours that a response's value has. */
export const TYPE_NAME = 'x-type-name';

/** The `pattern` that such a type has of itself, as `time` does. Any other pattern comes from a rule. */
export const TYPE_PATTERN = 'x-type-pattern';

/** On a branch of `variants`: the key of its tag. */
export const TAGGED_BY = 'x-tagged-by';

/** The name of the type of ours that is to read the value. */
export const READS_AS = 'x-reads-as';

/** The library has a use for text that cannot be read, as Zod's `catch` has. */
export const TAKES_ANY_TEXT = 'x-takes-any-text';

/** The value may be `undefined`, which JSON leaves out, although the library lists its key as required. */
export const MAY_BE_UNDEFINED = 'x-may-be-undefined';

/** Beside `MAY_BE_UNDEFINED`: the library's document does not require the key, so strict mode does not either. */
export const OPTIONAL_IN_DOCUMENT = 'x-optional-in-document';
