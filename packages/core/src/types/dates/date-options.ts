import {
  choice,
  flag,
  isText,
  mustBe,
  type OptionValidator,
  type OptionValidators,
} from '../../errors/option-validators.js';
import { isRecord } from '../../values/records.js';
import { patternProblem } from './pattern-tokens.js';
import { isTimeZone } from './zones.js';

export const PATTERN_OPTIONS: Record<'dateFormat' | 'dateLocale', OptionValidator> = {
  dateFormat(value) {
    const patterns = [value].flat();
    if (!patterns.every(isText)) return 'must be a date-fns pattern or a list of them';
    const problem = patterns.map(patternProblem).find(Boolean);
    return problem && `is wrong: ${problem}`;
  },
  dateLocale: mustBe((value) => isRecord(value) && 'localize' in value, 'a date-fns locale'),
};

export const DATE_OPTIONS: typeof PATTERN_OPTIONS & { timeZone: OptionValidator } = {
  ...PATTERN_OPTIONS,
  timeZone: mustBe((value) => isText(value) && isTimeZone(value), 'an IANA time zone, such as "Europe/Berlin"'),
};

export const INSTANT_OPTIONS: OptionValidators = {
  ...DATE_OPTIONS,
  offset: choice('required', 'optional'),
  endOfDay: flag,
};
