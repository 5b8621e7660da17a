import { boundRules } from './bounds.js';
import { equalityRules } from './equality.js';
import { fileRules } from './files.js';
import { formatRules } from './formats.js';
import { lengthRules } from './lengths.js';
import type { RuleFamily } from './rule.js';
import { uniqueRules } from './unique.js';

export const BUILT_IN_RULES: RuleFamily = {
  ...boundRules,
  ...lengthRules,
  ...equalityRules,
  ...uniqueRules,
  ...formatRules,
  ...fileRules,
};
