import { holdsNoComma } from '../../rules/formats.js';
import type { Commas } from '../../types/scalar.js';
import type { Dictionary } from '../../values/records.js';
import type { FieldNode, Splitting } from '../nodes/nodes.js';
import type { Site } from './site.js';

/** What a comma can mean in an item, for each of its alternatives. */
function commasOf({ type, lazy, rules, reading, delegate }: FieldNode): Commas[] {
  if (delegate) return commasOf(delegate.outline());
  if (reading.castFunc || reading.isJson || lazy) return ['text'];
  if (type.kind === 'oneOf') return type.alternatives.flatMap(commasOf);
  if (type.kind !== 'scalar') return ['text'];
  const params =
    type.family === 'text' ? rules.checks.flatMap((check) => (check.kind === 'rule' ? [check.fault.params] : [])) : [];
  const choices = params.flatMap((rule) => rule.in ?? []);
  const formats = type.replaces ? [] : params.flatMap((rule) => rule.format ?? []);
  return (choices.length > 0 && !choices.join('').includes(',')) || formats.some(holdsNoComma)
    ? ['separator']
    : [type.commas];
}

export function splittingOf(items: FieldNode[], { separator }: Dictionary, site: Site): Splitting {
  const declared = site.settings.coerce === false ? false : separator;
  const commas = items.flatMap(commasOf);
  return {
    separator:
      typeof declared === 'string' ? declared : declared === false || commas.includes('text') ? undefined : ',',
    isDeclared: typeof declared === 'string',
    splitsBareOnly: commas.includes('decimalSign'),
    splitsIfPiecesCast: commas.includes('ifPiecesCast'),
    neverSplits: declared === false,
    isInJson: site.isInJson,
  };
}
