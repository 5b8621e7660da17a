import { type Invalid, WRONG_TYPE } from '../errors/invalid.js';
import { type OptionValidators, words } from '../errors/option-validators.js';
import { type ScalarType, scalarType, type TypeOptions } from './scalar.js';
import { template } from './template.js';
import { foldCase, isBlankText } from './text.js';

const TRUTHY = [1, 'on', 'yes'];
const FALSY = [0, 'off', 'no'];

function meanings({ coerce, truthy, falsy }: TypeOptions): Map<unknown, boolean> {
  const words = new Map<unknown, boolean>().set(true, true).set(false, false);
  if (coerce === false) return words;
  words.set('true', true).set('false', false);
  const lists = truthy || falsy ? [truthy, falsy] : [TRUTHY, FALSY];
  for (const list of lists) {
    for (const word of list ?? []) words.set(word, list === lists[0]).set(foldCase(String(word)), list === lists[0]);
  }
  return words;
}

export function boolean(name: string, options: TypeOptions): ScalarType<boolean> {
  const words = meanings(options);
  const isCheckbox = name === 'checkbox';
  const readOne = (value: unknown): boolean | undefined =>
    words.get(typeof value === 'string' ? foldCase(value) : value);

  const exactWords = new Map([...words.keys()].map((word) => [word, isBlankText(word) ? undefined : readOne(word)]));

  const [ifTrue, ifFalse, ifOn] = ['true', 'false', 'on'].map((word) => words.get(word));

  // A form sends a hidden field before its checkbox, so that an unticked box still sends something.
  const readSeveral = (values: unknown[]): boolean | Invalid => {
    const ticks = values.map((value) => readOne(value) ?? (typeof value === 'string' && !value.trim() ? false : null));
    return ticks.length === 0 || ticks.includes(null) ? WRONG_TYPE : ticks.includes(true);
  };
  const readsLists = isCheckbox && options.coerce !== false;

  return scalarType<boolean>({
    name,
    family: 'boolean',
    cast: (value) =>
      readsLists && Array.isArray(value) ? readSeveral(Object.values(value)) : (readOne(value) ?? WRONG_TYPE),
    fastCast: (raw) =>
      typeof raw === 'boolean'
        ? raw
        : raw === 'true'
          ? ifTrue
          : raw === 'false'
            ? ifFalse
            : raw === 'on'
              ? ifOn
              : exactWords.get(raw),
    inline: template(
      (js, raw, quick) =>
        js`typeof ${raw} === 'boolean' ? ${raw} : ${(isCheckbox ? ['on'] : ['false', 'true']).reduce(
          (code, word) => js`${raw} === ${word} ? ${words.get(word)} : ${code}`,
          quick,
        )}`,
    ),
    jsonSchema: () => ({ type: 'boolean' }),
    matchesAsIs: (raw) => typeof raw === 'boolean',
    commas: 'separator',
    readsLists,
    readsBlank: words.has(''),
  });
}

export const BOOLEAN_OPTIONS: OptionValidators = { truthy: words, falsy: words };
