import type { HasDefault, OptionOf, Simplify, ValueOf } from './infer.js';

// The types of the branches of `variants`.

/** Parses a literal as the tag's type: `'2'` gives `2` for a number, and `'true'` gives `true` for a boolean. */
type FromText<Text, Value> = Value extends number
  ? Text extends `${infer Parsed extends number}`
    ? Parsed & Value
    : Value
  : Value extends bigint
    ? Text extends `${infer Parsed extends bigint}`
      ? Parsed
      : Value
    : Text extends 'true' | 'false'
      ? Extract<Value, Text extends 'true' ? true : false>
      : Value;

/** The tag's value in the branch called `Name`, after the field `Tag` has cast that name. */
type TagValue<Name, Tag, Value = Exclude<ValueOf<Tag>, null>> = Name extends Value
  ? Name
  : `${Name & (string | number)}` extends infer Text
    ? Text extends Value
      ? Text
      : FromText<Text, Value>
    : never;

/** The output of one branch, with its tag at `Key`. */
export type Tagged<Key extends string, Name, Tag, Value> = Simplify<
  { [K in Key]: TagValue<Name, Tag> } & Omit<Value, Key>
>;

/** The input of one branch. The tag is optional in the branch that the tag's default selects. */
export type TaggedInput<Key extends string, Name, Tag, Value> = [HasDefault<Tag>, TagValue<Name, Tag>] extends [
  true,
  OptionOf<Tag, 'default'> extends (...args: never[]) => infer Default ? Default : OptionOf<Tag, 'default'>,
]
  ? Simplify<{ [K in Key]?: TagValue<Name, Tag> | undefined } & Omit<Value, Key>>
  : Tagged<Key, Name, Tag, Value>;
