import type { BaseOf, Defined, OutputOf, TypeName, ValueOf, WithOptions } from './infer.js';
import type {
  BooleanOptions,
  Bounds,
  CollectionRules,
  CommonOptions,
  CommonRules,
  FileRules,
  GroupOptions,
  InstantOptions,
  ItemRules,
  ListOptions,
  NumberOptions,
  NumberRules,
  PatternOptions,
  TextOptions,
  TextRules,
  UrlOptions,
  ZoneOptions,
} from './options.js';

// Which rules and options each kind of field takes.

type ItemOf<Base> = Base extends readonly (infer Item)[] ? Item : Base extends { '~item'?: infer Item } ? Item : never;

/** A field's base as the name of a built-in type, or else by its kind. */
type KindOf<Base> = Base extends TypeName
  ? Base
  : Base extends readonly unknown[]
    ? 'list'
    : '~item' extends keyof Base
      ? 'map'
      : Base extends Defined
        ? OutputOf<Base> extends readonly unknown[]
          ? 'tuple'
          : 'other'
        : 'other';

/** The names of an item's fields, where its shape is known. */
type NamesOf<Item, Base = BaseOf<Item>> = Base extends Defined
  ? Base extends { fields: infer Shape extends object }
    ? keyof Shape & string
    : string
  : Base extends string | readonly unknown[]
    ? never
    : keyof Base & string;

interface Logic<F, Data> extends CommonRules<Exclude<ValueOf<F, 'cast'>, null>, Data, Rules<F, Data>> {}
interface Items<F, Data> extends ItemRules<Rules<F, Data>, Data> {}
interface ForText<Data> extends TextRules<Data>, Items<'string', Data> {}
interface ForCollection<F, Data>
  extends CollectionRules<Data, NamesOf<ItemOf<BaseOf<F>>>>,
    Items<ItemOf<BaseOf<F>>, Data> {}

/** The compiler works out a member of an interface only when it is asked for. */
interface RulesByKind<F, Data> {
  string: ForText<Data>;
  uuid: ForText<Data>;
  email: ForText<Data>;
  url: ForText<Data>;
  number: NumberRules<number, Data>;
  float: NumberRules<number, Data>;
  integer: NumberRules<number, Data>;
  bigint: NumberRules<number | bigint | string, Data>;
  decimal: NumberRules<number | bigint | string, Data>;
  date: Bounds<Date | string, Data>;
  naiveDate: Bounds<Date | string, Data>;
  datetime: Bounds<Date | string, Data>;
  naiveDatetime: Bounds<string, Data>;
  time: Bounds<string, Data>;
  month: Bounds<Date | string, Data>;
  week: Bounds<Date | string, Data>;
  file: FileRules<Data>;
  list: ForCollection<F, Data>;
  map: ForCollection<F, Data>;
}

interface OptionsByKind {
  string: TextOptions;
  uuid: TextOptions;
  email: TextOptions;
  url: TextOptions & UrlOptions;
  boolean: BooleanOptions;
  checkbox: BooleanOptions;
  number: NumberOptions;
  float: NumberOptions;
  integer: NumberOptions;
  bigint: NumberOptions;
  decimal: NumberOptions;
  date: PatternOptions & ZoneOptions;
  naiveDate: PatternOptions & ZoneOptions;
  datetime: PatternOptions & ZoneOptions & InstantOptions;
  naiveDatetime: PatternOptions;
  time: PatternOptions;
  list: ListOptions & GroupOptions;
  tuple: ListOptions & GroupOptions;
  map: GroupOptions;
  other: GroupOptions;
}

type At<Table, Kind> = Kind extends keyof Table ? Table[Kind] : unknown;

type Rules<F, Data> = Logic<F, Data> & At<RulesByKind<F, Data>, KindOf<BaseOf<F>>>;

/** The value that `into` gets. */
type Finished<Value, Written> = Exclude<WithOptions<Value, Written, 'output', false>, null>;

interface CollectionOptions<F, Data, Written>
  extends CollectionRules<Data, NamesOf<ItemOf<BaseOf<F>>>>,
    Omit<Items<ItemOf<BaseOf<F>>, Data>, 'each'> {
  /** Rules, or any other field options, for every item. */
  each?: FieldOptions<ItemOf<BaseOf<F>>, Data, Written extends { each: infer Each } ? Each : unknown>;
}

/** What may stand beside `type: F`. */
export type FieldOptions<F, Data, Written, Kind = KindOf<BaseOf<F>>> = Logic<F, Data> &
  At<OptionsByKind, Kind> &
  (Kind extends 'list' | 'map'
    ? CommonOptions<Finished<ValueOf<F>, Written>, Data> & CollectionOptions<F, Data, Written>
    : CommonOptions<Finished<ValueOf<F, 'cast'>, Written>, Data> & At<RulesByKind<F, Data>, Kind>);

/** Options whose values hold more options. */
export type Nesting = 'when' | 'each' | 'some' | 'none' | 'not' | 'anyOf' | 'number' | 'length';

/** Options that can be checked only against the type of the field's value. */
export type ValueDependent = 'in' | 'notIn' | 'equals' | 'acceptance' | 'func' | 'into' | 'at' | 'unique';

type AnyData = Readonly<Record<string, unknown>>;

/** Each built-in type with its options, whatever its siblings are. */
export type ScalarFields = { [Name in TypeName]: { type: Name } & FieldOptions<Name, AnyData, unknown> };

export type CommonField = { type: unknown } & FieldOptions<{ field: 'any' }, AnyData, unknown>;

export type ListField = { type: unknown } & FieldOptions<['any'], AnyData, unknown>;
