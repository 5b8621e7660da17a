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

// Which rules and options each kind of field takes. `Base` is a field without its options, and `Defined` is the result
// of a builder such as `defineSchema` or `tuple`. `ValueOf<F, 'cast'>` is the value that rules see, before any `into`.

/** The item of a list or a map. The result of `map()` carries it in `'~item'`, a key that exists only as a type. */
type ItemOf<Base> = Base extends readonly (infer Item)[] ? Item : Base extends { '~item'?: infer Item } ? Item : never;

/**
 * The key of a field in the tables below: `'integer'` gives itself, `['integer']` gives `'list'`, and `map(…)` and
 * `tuple(…)` give `'map'` and `'tuple'`. Any other field gives `'other'`.
 */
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

/** The names that `unique` can compare in a list's items. It is `string` if the item's shape is not known. */
type FieldNamesOf<Item, Base = BaseOf<Item>> = Base extends Defined
  ? Base extends { fields: infer Shape extends object }
    ? keyof Shape & string
    : string
  : Base extends string | readonly unknown[]
    ? never
    : keyof Base & string;

interface CommonRulesFor<F, Data> extends CommonRules<Exclude<ValueOf<F, 'cast'>, null>, Data, Rules<F, Data>> {}
interface ItemRulesFor<F, Data> extends ItemRules<Rules<F, Data>, Data> {}
/** Text takes item rules, such as `some`, for its graphemes. */
interface TextRulesFor<Data> extends TextRules<Data>, ItemRulesFor<'string', Data> {}
interface CollectionRulesFor<F, Data>
  extends CollectionRules<Data, FieldNamesOf<ItemOf<BaseOf<F>>>>,
    ItemRulesFor<ItemOf<BaseOf<F>>, Data> {}

/** The tables are interfaces because the compiler computes a member of an interface only when it is used. */
interface RulesByKind<F, Data> {
  string: TextRulesFor<Data>;
  uuid: TextRulesFor<Data>;
  email: TextRulesFor<Data>;
  url: TextRulesFor<Data>;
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
  list: CollectionRulesFor<F, Data>;
  map: CollectionRulesFor<F, Data>;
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

type Lookup<Table, Kind> = Kind extends keyof Table ? Table[Kind] : unknown;

type Rules<F, Data> = CommonRulesFor<F, Data> & Lookup<RulesByKind<F, Data>, KindOf<BaseOf<F>>>;

/**
 * The first argument of `into`, which is never called for `null`. `false` leaves the field's own `into` out of the
 * type.
 */
type IntoArgument<Value, Written> = Exclude<WithOptions<Value, Written, 'output', false>, null>;

interface CollectionOptions<F, Data, Written>
  extends CollectionRules<Data, FieldNamesOf<ItemOf<BaseOf<F>>>>,
    Omit<ItemRulesFor<ItemOf<BaseOf<F>>, Data>, 'each'> {
  /** Rules, or any other field options, for every item. */
  each?: FieldOptions<ItemOf<BaseOf<F>>, Data, Written extends { each: infer Each } ? Each : unknown>;
}

/** The rules and options that are allowed beside `type: F`. `Data` is the siblings, and `Written` the whole field. */
export type FieldOptions<F, Data, Written, Kind = KindOf<BaseOf<F>>> = CommonRulesFor<F, Data> &
  Lookup<OptionsByKind, Kind> &
  (Kind extends 'list' | 'map'
    ? CommonOptions<IntoArgument<ValueOf<F>, Written>, Data> & CollectionOptions<F, Data, Written>
    : CommonOptions<IntoArgument<ValueOf<F, 'cast'>, Written>, Data> & Lookup<RulesByKind<F, Data>, Kind>);

/** Options whose values contain more options, as in `each: { min: 1 }`. */
export type NestingOption = 'when' | 'each' | 'some' | 'none' | 'not' | 'anyOf' | 'number' | 'length';

/** Options that can be checked only against the type of the field's value. */
export type ValueDependentOption = 'in' | 'notIn' | 'equals' | 'acceptance' | 'func' | 'into' | 'at' | 'unique';

type AnyData = Readonly<Record<string, unknown>>;

/** Each built-in type with its options. It does not depend on siblings, so the compiler computes it only once. */
export type ScalarFields = { [Name in TypeName]: { type: Name } & FieldOptions<Name, AnyData, unknown> };

/** The options that a field of any type takes. */
export type CommonField = { type: unknown } & FieldOptions<{ field: 'any' }, AnyData, unknown>;

/** The options that a list of any items takes. */
export type ListField = { type: unknown } & FieldOptions<['any'], AnyData, unknown>;
