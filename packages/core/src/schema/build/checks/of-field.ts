import { refuse } from '../../../errors/exceptions.js';
import { unknownName } from '../../../errors/suggest.js';
import { controlsRule } from '../../../rules/controls.js';
import type { ItemField, LengthIn } from '../../../rules/rule.js';
import type { Dictionary } from '../../../values/records.js';
import type { Check } from '../../nodes/checks.js';
import type { FieldNode, Rules, TypeNode } from '../../nodes/nodes.js';
import { familyOf, objectsOf, resolved } from '../../nodes/walk.js';
import { unsuited } from '../../written/field-options.js';
import { Spec } from '../../written/spec.js';
import type { Site } from '../site.js';
import { siteWith } from '../site.js';
import { itemSpec, typeNameOf } from '../type.js';
import { buildChecks, isSelfContained } from './of-options.js';
import { buildRule, type Subject } from './of-rule.js';
import { argumentType, readAs } from './siblings.js';

// Builds all the checks of one field. It describes the field to the rules, each of which says whether it suits that
// field.

function itemFieldOf(item: FieldNode, name: string, where: string): () => ItemField[] {
  const find = (): ItemField[] => {
    const members = objectsOf(resolved(item).type).flatMap((object) => object.members);
    const named = members.filter((member) => member.name === name);
    if (members.length === 0) refuse(where, `unique names "${name}", but the items are no objects`);
    const names = members.map((member) => member.name);
    if (named.length === 0) refuse(where, `unique names an ${unknownName('field', name, names)}`);
    return named.map(({ outputKey, field }) => ({ outputKey, family: familyOf(field.type) }));
  };
  let found = item.lazy ? undefined : find();
  return () => (found ??= find());
}

function subjectOf(spec: Spec, type: TypeNode, site: Site): Subject {
  const { form, options } = spec;
  const item = 'item' in type ? type.item : undefined;
  let valueType: ReturnType<typeof argumentType>;
  const subject: Subject = {
    site,
    where: site.where,
    typeName: typeNameOf(form, site.where),
    family: familyOf(type),
    isNullable: options.nullable === true,
    itemFamily: item && familyOf(item.type),
    numberLocale:
      type.kind === 'scalar' && ['number', 'decimal'].includes(type.family) ? type.options?.numberLocale : undefined,
    lengthIn: options.lengthIn as LengthIn | undefined,
    ignoreCase: Boolean(options.ignoreCase ?? site.settings.ignoreCase),
    readValue(written) {
      if (item && typeof written !== 'object') return undefined;
      return readAs((valueType ??= argumentType(spec, site.settings)), written);
    },
    readStart: (written) => readAs(argumentType(spec, site.settings, false), written),
    itemField: (name) => itemFieldOf(item!, name, site.where),
    items() {
      const itemSite: Site = siteWith(site, { role: 'item', isPartial: false });
      if (item && 'item' in form) return subjectOf(itemSpec(form.item, options, site.where), item.type, itemSite);
      const grapheme = new Spec({ kind: 'builtIn', name: 'string' }, { ignoreCase: options.ignoreCase });
      return subject.family === 'text' ? subjectOf(grapheme, type, itemSite) : undefined;
    },
  };
  return subject;
}

/**
 * `each` gives no check here, since it is merged into the item's field. Where it was written sets `checksBeforeItems`.
 */
export function checksOf(spec: Spec, type: TypeNode, site: Site): Pick<Rules, 'checks' | 'checksBeforeItems'> {
  const subject = subjectOf(spec, type, site);
  const controls = spec.options.controls ?? site.settings.controls;
  const takesControls = controls !== undefined && spec.form.kind !== 'lazy' && controlsRule(subject) !== undefined;
  if (spec.options.controls && !takesControls && type.kind === 'scalar')
    unsuited('controls', subject.typeName, site.where);
  const inherited =
    controls === 'reject' && takesControls ? [buildRule('controls', controls, subject, controlsRule)] : [];
  const build = (options: Dictionary): Check[] => {
    const checks = [...inherited, ...buildChecks(options, subject)];
    return site.purpose === 'vetting' ? checks.filter(isSelfContained) : checks;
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
