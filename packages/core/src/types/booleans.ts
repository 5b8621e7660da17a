import { type Invalid, WRONG_TYPE } from '../errors/invalid.js';
import { type OptionValidators, words } from '../errors/option-validators.js';
import { type ScalarType, scalarType, type TypeOptions } from './scalar.js';
import { template } from './template.js';
import { foldCase, isBlankText } from './text.js';

const TRUTHY = [1, 'on', 'yes'];
const FALSY = [0, 'off', 'no'];

/** Maps each accepted value to its boolean. `truthy` or `falsy` replaces both default lists, but not true and false. */
function booleanTable({ coerce, truthy, falsy }: TypeOptions): Map<unknown, boolean> {
  const table = new Map<unknown, boolean>().set(true, true).set(false, false);
  if (coerce === false) return table;
  table.set('true', true).set('false', false);
  const lists = truthy || falsy ? [truthy, falsy] : [TRUTHY, FALSY];
  for (const list of lists) {
    for (const token of list ?? []) table.set(token, list === lists[0]).set(foldCase(String(token)), list === lists[0]);
  }
  return table;
}

export function boolean(name: string, options: TypeOptions): ScalarType<boolean> {
  const table = booleanTable(options);
  const isCheckbox = name === 'checkbox';
  const readScalar = (value: unknown): boolean | undefined =>
    table.get(typeof value === 'string' ? foldCase(value) : value);

  // `fastCast` returns `undefined` to leave a value to the full cast. A blank must go there, since it may count as absent.
  const fastTable = new Map(
    [...table.keys()].map((token) => [token, isBlankText(token) ? undefined : readScalar(token)]),
  );

  const [ifTrue, ifFalse, ifOn] = ['true', 'false', 'on'].map((token) => table.get(token));

  // Forms put a hidden input before a checkbox so that an unchecked box sends something: `['0', '1']` is true.
  const readRepeated = (values: unknown[]): boolean | Invalid => {
    const states = values.map(
      (value) => readScalar(value) ?? (typeof value === 'string' && !value.trim() ? false : null),
    );
    return states.length === 0 || states.includes(null) ? WRONG_TYPE : states.includes(true);
  };
  const readsLists = isCheckbox && options.coerce !== false;

  return scalarType<boolean>({
    name,
    family: 'boolean',
    cast: (value) =>
      readsLists && Array.isArray(value) ? readRepeated(Object.values(value)) : (readScalar(value) ?? WRONG_TYPE),
    fastCast: (raw) =>
      typeof raw === 'boolean'
        ? raw
        : raw === 'true'
          ? ifTrue
          : raw === 'false'
            ? ifFalse
            : raw === 'on'
              ? ifOn
              : fastTable.get(raw),
    inline: template(
      (js, raw, fastCall) =>
        js`typeof ${raw} === 'boolean' ? ${raw} : ${(isCheckbox ? ['on'] : ['false', 'true']).reduce(
          (code, token) => js`${raw} === ${token} ? ${table.get(token)} : ${code}`,
          fastCall,
        )}`,
    ),
    jsonSchema: () => ({ type: 'boolean' }),
    matchesAsIs: (raw) => typeof raw === 'boolean',
    // No boolean contains a comma, so a list of them may be sent as `true,false`.
    commas: 'separator',
    readsLists,
    readsBlank: table.has(''),
  });
}

export const BOOLEAN_OPTIONS: OptionValidators = { truthy: words, falsy: words };
