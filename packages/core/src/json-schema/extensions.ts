// paramcast's extension keywords, for facts about reading or serializing that JSON Schema cannot express. They are
// internal, and never appear in a published document.

/** The schema accepts any value on purpose. Otherwise, a schema with no `type` could not be described. */
export const IS_ANY = 'x-is-any';

/** The value is the result of a transform. */
export const TRANSFORMS = 'x-transforms';

/** The name of the paramcast type of a value in a response. */
export const TYPE_NAME = 'x-type-name';

/** The `pattern` that belongs to the type itself, as `time` has one. Any other pattern comes from a rule. */
export const TYPE_PATTERN = 'x-type-pattern';

/** On a branch of `variants`: the key of its tag. */
export const TAGGED_BY = 'x-tagged-by';

/** The name of the paramcast type that should cast the value. */
export const READS_AS = 'x-reads-as';

/** The library handles text that cannot be cast, as Zod's `catch` does, so such text is passed on to it. */
export const TAKES_ANY_TEXT = 'x-takes-any-text';

/** The value may be `undefined`, which JSON leaves out, although the library lists its key as required. */
export const MAY_BE_UNDEFINED = 'x-may-be-undefined';

/** With `MAY_BE_UNDEFINED`: the library's published schema does not require the key, so strict mode does not. */
export const OPTIONAL_IN_DOCUMENT = 'x-optional-in-document';
