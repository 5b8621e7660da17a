import { excludesComma } from '../../rules/formats.js';
import type { Commas } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';
import type { FieldNode, Splitting } from '../nodes/nodes.js';
import type { BuildEnv } from './env.js';

/** What a comma can mean in each alternative of an item. It is a separator if no valid item can contain one. */
function commasOf({ type, lazy, rules, casting, delegate }: FieldNode): Commas[] {
  if (delegate) return commasOf(delegate.inputField());
  if (casting.castFunc || casting.isJson || lazy) return ['text'];
  if (type.kind === 'oneOf') return type.alternatives.flatMap(commasOf);
  if (type.kind !== 'scalar') return ['text'];
  const params =
    type.family === 'text'
      ? rules.checks.flatMap((check) => (check.kind === 'rule' ? [check.issueDef.params] : []))
      : [];
  const choices = params.flatMap((rule) => rule.in ?? []);
  const formats = type.replaces ? [] : params.flatMap((rule) => rule.format ?? []);
  return (choices.length > 0 && !choices.join('').includes(',')) || formats.some(excludesComma)
    ? ['separator']
    : [type.commas];
}

/** Decides how a list's text is split. Without a `separator`, commas split unless an item could be free text. */
export function splittingOf(items: FieldNode[], { separator }: Dictionary, env: BuildEnv): Splitting {
  const declared = env.settings.coerce === false ? false : separator;
  const commas = items.flatMap(commasOf);
  return {
    separator:
      typeof declared === 'string' ? declared : declared === false || commas.includes('text') ? undefined : ',',
    isExplicit: typeof declared === 'string',
    splitsLoneTextOnly: commas.includes('decimalSign'),
    splitsIfPiecesCast: commas.includes('ifPiecesCast'),
    neverSplits: declared === false,
    isInJson: env.isInJson,
  };
}
