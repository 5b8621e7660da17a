import type { HasDefault, OptionOf, Plain, ValueOf } from './infer.js';

// The types of the branches of `variants`.

type FromText<Text, Value> = Value extends number
  ? Text extends `${infer Read extends number}`
    ? Read & Value
    : Value
  : Value extends bigint
    ? Text extends `${infer Read extends bigint}`
      ? Read
      : Value
    : Text extends 'true' | 'false'
      ? Extract<Value, Text extends 'true' ? true : false>
      : Value;

/** A branch's name as the field `Tag` casts it. */
type TagValue<Name, Tag, Value = Exclude<ValueOf<Tag>, null>> = Name extends Value
  ? Name
  : `${Name & (string | number)}` extends infer Text
    ? Text extends Value
      ? Text
      : FromText<Text, Value>
    : never;

export type Tagged<Key extends string, Name, Tag, Value> = Plain<
  { [K in Key]: TagValue<Name, Tag> } & Omit<Value, Key>
>;

/** The tag can be left out for the branch that its default selects. */
export type TaggedInput<Key extends string, Name, Tag, Value> = [HasDefault<Tag>, TagValue<Name, Tag>] extends [
  true,
  OptionOf<Tag, 'default'> extends (...args: never[]) => infer Made ? Made : OptionOf<Tag, 'default'>,
]
  ? Plain<{ [K in Key]?: TagValue<Name, Tag> | undefined } & Omit<Value, Key>>
  : Tagged<Key, Name, Tag, Value>;
