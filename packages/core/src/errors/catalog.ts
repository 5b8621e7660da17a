import { ERROR_CODES, type ErrorCode, type MessageContext, type Unit } from './issue.js';

/** Phrases used in place of an error code's own when its argument is missing or of a special kind. */
type ExtraPhrase =
  | 'notBefore'
  | 'notAfter'
  | 'after'
  | 'before'
  | 'tooSmall'
  | 'tooLarge'
  | 'tooEarly'
  | 'tooLate'
  | 'tooShort'
  | 'tooLong'
  | 'tooFew'
  | 'tooMany'
  | 'wrongLength'
  | 'itemCount'
  | 'otherType'
  | 'wrongEncoding'
  | 'longBoundary'
  | 'jsonAt'
  | 'jsonAsForm'
  | 'protocol'
  | 'namedFormat'
  | 'ambiguousDate'
  | 'ambiguousYear'
  | 'ambiguousHour'
  | 'ambiguousOffset'
  | 'ambiguousRows'
  | 'unsafeAsNumber'
  | 'suggestion'
  | 'tooDeep';

type TypeLabel =
  | 'string'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'date'
  | 'datetime'
  | 'naiveDatetime'
  | 'time'
  | 'naiveTime'
  | 'month'
  | 'week'
  | 'duration'
  | 'uuid'
  | 'email'
  | 'url'
  | 'file'
  | 'list'
  | 'object'
  | 'json';

export interface Language {
  /** The BCP 47 language tag, which selects the plural rules. */
  tag: string;
  /** The label of the root value. */
  root: string;
  /** The text between the label and the phrase. */
  joiner: string;
  types: Record<TypeLabel, string>;
  /** Singular and plural, with `{}` for the number. */
  units: Record<Exclude<Unit, 'time'>, [singular: string, plural?: string]>;
  /** The text after the label, with `{}` for the rule's argument. */
  phrases: Record<Phrase, string>;
}

type Phrase = ErrorCode | ExtraPhrase;

/** A catalog with a message for every error code, as each built-in language has. */
export type FullCatalog = Readonly<Record<ErrorCode, (error: MessageContext) => string>>;

const TYPE_ALIASES: Record<string, TypeLabel> = {
  float: 'number',
  decimal: 'number',
  bigint: 'integer',
  checkbox: 'boolean',
  naiveDate: 'date',
  map: 'object',
};

/** The phrases of each bound: for a date, for a number with an unknown bound, and for a date with an unknown bound. */
const BOUNDS: Record<string, [Phrase, Phrase, Phrase]> = {
  min: ['notBefore', 'tooSmall', 'tooEarly'],
  greaterThan: ['after', 'tooSmall', 'tooEarly'],
  max: ['notAfter', 'tooLarge', 'tooLate'],
  lessThan: ['before', 'tooLarge', 'tooLate'],
};

/** The phrase of each size rule when its argument is unknown. */
const COUNTS: Record<string, Phrase> = {
  minLength: 'tooShort',
  maxLength: 'tooLong',
  length: 'wrongLength',
  minItems: 'tooFew',
  maxItems: 'tooMany',
  maxSize: 'tooLarge',
};

/** The phrase of a `limit` error, by the limit that was exceeded. */
const LIMITS: Record<string, Phrase> = { depth: 'tooDeep', items: 'tooMany', keys: 'tooMany', parts: 'tooMany' };

/** The phrase of an `ambiguous` error, by its cause or type. */
const AMBIGUITIES: Record<string, Phrase> = {
  calendar: 'ambiguousYear',
  hour: 'ambiguousHour',
  offset: 'ambiguousOffset',
  list: 'ambiguousRows',
};

/** Returns an error's phrase and the value for its `{}`. `min: 3` is `['min', 3]`, but on a date it is `notBefore`. */
function choosePhrase(code: ErrorCode, { params, unit }: MessageContext, language: Language): [Phrase, unknown?] {
  const argument = params[code];
  const withUnit = (count: number, countUnit = unit): string => {
    const [singular, plural = singular] = language.units[countUnit === 'time' || !countUnit ? 'characters' : countUnit];
    const isSingular = count === 1 || (count === 0 && new Intl.PluralRules(language.tag).select(0) === 'one');
    return (isSingular ? singular : plural).replace('{}', String(count));
  };

  const bound = BOUNDS[code];
  if (bound && argument === undefined) return [bound[unit === 'time' ? 2 : 1]];
  if (bound) return [unit === 'time' ? bound[0] : code, argument];
  const phraseWithoutCount = COUNTS[code];
  if (phraseWithoutCount && typeof argument !== 'number') return [phraseWithoutCount];
  if (phraseWithoutCount)
    return [code === 'length' && unit === 'items' ? 'itemCount' : code, withUnit(argument as number)];

  switch (code) {
    case 'type': {
      if (typeof params.length === 'number') return ['itemCount', withUnit(params.length, 'items')];
      if (params.cause === 'encoding') return ['wrongEncoding', String(params.encoding).toUpperCase()];
      if (argument === 'json' && params.position !== undefined) return ['jsonAt', params.position];
      if (argument === 'url' && params.protocols) return ['protocol', params.protocols];
      const name = argument === 'time' && params.cause === 'offset' ? 'naiveTime' : String(argument);
      const typeLabel = language.types[TYPE_ALIASES[name] ?? (name as TypeLabel)];
      return typeof typeLabel === 'string' ? [code, typeLabel] : argument ? ['otherType', name] : ['custom'];
    }
    case 'ambiguous':
      return [
        AMBIGUITIES[String(params.cause ?? params.type)] ??
          (/date/i.test(String(params.type)) ? 'ambiguousDate' : code),
        params.example,
      ];
    case 'unsafe':
      return [/integer|number|float/.test(String(params.type)) ? code : 'unsafeAsNumber'];
    case 'unknown':
      return params.suggestion === undefined ? [code] : ['suggestion', params.suggestion];
    case 'contentType':
      return params.expected ? ['jsonAsForm', params.expected] : [code];
    case 'limit':
      return argument === 'boundary' ? ['longBoundary', params.max] : [LIMITS[String(argument)] ?? code];
    case 'format':
      return /^\w+$/.test(String(argument ?? '')) ? ['namedFormat', argument] : [code];
    default:
      return [code, argument];
  }
}

/** Formats a decimal argument with the field's decimal sign: 1.5 becomes `1,5` in German. Others are unchanged. */
export const withDecimalSign = (argument: unknown, { decimalSign }: MessageContext): unknown =>
  decimalSign && /^-?\d+\.\d/.test(String(argument)) ? String(argument).replace('.', decimalSign) : argument;

const MAX_CHOICES = 20;

function formatList(items: unknown[], separator: string): string {
  const texts = items.slice(0, MAX_CHOICES).map((item) => (typeof item === 'object' ? JSON.stringify(item) : item));
  return [...texts, ...(items.length > MAX_CHOICES ? ['…'] : [])].join(separator);
}

function formatMessage(code: ErrorCode, error: MessageContext, language: Language): string {
  const [reason] = code === 'oneOf' && Array.isArray(error.params.errors) ? error.params.errors : [];
  if (typeof reason?.message === 'string') return reason.message;
  const [phrase, argument] = choosePhrase(code, error, language);
  const lacksArgument = argument === undefined && language.phrases[phrase].includes('{}');
  const text = language.phrases[lacksArgument ? 'custom' : phrase].replace('{}', () =>
    formatList(
      [argument].flat().map((item) => withDecimalSign(item, error)),
      error.decimalSign === ',' ? '; ' : ', ',
    ),
  );
  const isRoot = error.path.length === 0 && error.label === 'value';
  return (isRoot ? language.root : error.label) + language.joiner + text;
}

export function defineCatalog(language: Language): FullCatalog {
  const entries = ERROR_CODES.map((code) => [code, (error: MessageContext) => formatMessage(code, error, language)]);
  return Object.freeze(Object.fromEntries(entries));
}
