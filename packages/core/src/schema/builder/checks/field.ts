import { throwSchemaError } from '../../../errors/exceptions.js';
import { unknownName } from '../../../errors/suggest.js';
import { controlsRule } from '../../../rules/controls.js';
import type { ItemField, LengthIn } from '../../../rules/rule.js';
import type { Dictionary } from '../../../values/records.js';
import { throwUnsuitable } from '../../definition/field-options.js';
import { Spec } from '../../definition/spec.js';
import type { Check } from '../../nodes/checks.js';
import type { FieldNode, Rules, TypeNode } from '../../nodes/nodes.js';
import { familyOf, objectsOf, resolved } from '../../nodes/walk.js';
import type { BuildEnv } from '../env.js';
import { envWith } from '../env.js';
import { itemSpec, typeNameOf } from '../type.js';
import { buildChecks, isSelfContained } from './options.js';
import { buildRule, type CheckTarget } from './rule.js';
import { argumentType, castArgument } from './siblings.js';

// Builds all the checks of one field. It describes the field as a `CheckTarget`, from which each rule decides whether
// it suits the field.

/** For `unique: 'name'`: returns a getter for that member of the items, so that `lazy` items can resolve later. */
function itemFieldOf(item: FieldNode, name: string, where: string): () => ItemField[] {
  const find = (): ItemField[] => {
    const members = objectsOf(resolved(item).type).flatMap((object) => object.members);
    const named = members.filter((member) => member.name === name);
    if (members.length === 0) throwSchemaError(where, `unique names "${name}", but the items are no objects`);
    const names = members.map((member) => member.name);
    if (named.length === 0) throwSchemaError(where, `unique names an ${unknownName('field', name, names)}`);
    return named.map(({ outputKey, field }) => ({ outputKey, family: familyOf(field.type) }));
  };
  let found = item.lazy ? undefined : find();
  return () => (found ??= find());
}

function targetOf(spec: Spec, type: TypeNode, env: BuildEnv): CheckTarget {
  const { typeSpec, options } = spec;
  const item = 'item' in type ? type.item : undefined;
  let valueType: ReturnType<typeof argumentType>;
  const target: CheckTarget = {
    env,
    where: env.where,
    typeName: typeNameOf(typeSpec, env.where),
    family: familyOf(type),
    isNullable: options.nullable === true,
    itemFamily: item && familyOf(item.type),
    numberLocale:
      type.kind === 'scalar' && ['number', 'decimal'].includes(type.family) ? type.options?.numberLocale : undefined,
    lengthIn: options.lengthIn as LengthIn | undefined,
    ignoreCase: Boolean(options.ignoreCase ?? env.settings.ignoreCase),
    readValue(written) {
      if (item && typeof written !== 'object') return undefined;
      return castArgument((valueType ??= argumentType(spec, env.settings)), written);
    },
    readStart: (written) => castArgument(argumentType(spec, env.settings, false), written),
    itemField: (name) => itemFieldOf(item!, name, env.where),
    items() {
      const itemEnv: BuildEnv = envWith(env, { role: 'item', isPartial: false });
      if (item && 'item' in typeSpec) return targetOf(itemSpec(typeSpec.item, options, env.where), item.type, itemEnv);
      const grapheme = new Spec({ kind: 'builtIn', name: 'string' }, { ignoreCase: options.ignoreCase });
      return target.family === 'text' ? targetOf(grapheme, type, itemEnv) : undefined;
    },
  };
  return target;
}

/** Builds a field's checks. `each` goes into the item's field instead, and its position sets `checksBeforeItems`. */
export function checksOf(spec: Spec, type: TypeNode, env: BuildEnv): Pick<Rules, 'checks' | 'checksBeforeItems'> {
  const target = targetOf(spec, type, env);
  const controls = spec.options.controls ?? env.settings.controls;
  const takesControls = controls !== undefined && spec.typeSpec.kind !== 'lazy' && controlsRule(target) !== undefined;
  if (spec.options.controls && !takesControls && type.kind === 'scalar')
    throwUnsuitable('controls', target.typeName, env.where);
  const inherited =
    controls === 'reject' && takesControls ? [buildRule('controls', controls, target, controlsRule)] : [];
  const build = (options: Dictionary): Check[] => {
    const checks = [...inherited, ...buildChecks(options, target)];
    return env.purpose === 'schemaCheck' ? checks.filter(isSelfContained) : checks;
  };
  if (!('item' in type) || spec.options.each === undefined)
    return { checks: build(spec.options), checksBeforeItems: 0 };
  const written = Object.entries(spec.options);
  const before = written.slice(0, Object.keys(spec.options).indexOf('each'));
  return {
    checks: build({ ...spec.options, each: undefined }),
    checksBeforeItems: build(Object.fromEntries(before)).length,
  };
}
