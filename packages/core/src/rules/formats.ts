import { throwSchemaError } from '../errors/exceptions.js';
import { unknownName } from '../errors/suggest.js';
import { isTimeZone } from '../types/dates/zones.js';
import type { JsonSchema } from '../types/scalar.js';
import { template } from '../types/template.js';
import { isRegExp } from '../values/kinds.js';
import type { RuleFamily } from './rule.js';

// Every named format is checked in linear time: no pattern repeats a group that can match the same text in two ways.

const OCTET = '(?:25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])';
const IPV4 = new RegExp(`^${OCTET}(?:\\.${OCTET}){3}$`);

/** RFC 4291, section 2.2. */
function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  const tail = text.slice(text.lastIndexOf(':') + 1);
  const halves = (IPV4.test(tail) ? `${text.slice(0, -tail.length)}0:0` : text).split('::');
  const groups = halves.flatMap((half) => (half === '' ? [] : half.split(':')));
  const fits = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return fits && groups.every((group) => /^[0-9a-f]{1,4}$/i.test(group));
}

/** RFC 1123, section 2.1. The last label cannot be a number, so an IP address is not a hostname. */
function isHostname(text: string): boolean {
  const name = text.replace(/\.$/, '');
  const labels = name.length <= 253 ? name.split('.') : [''];
  return labels.every((label) => /^(?!-)[a-z0-9-]{1,63}(?<!-)$/i.test(label)) && !/^\d+$/.test(labels.at(-1)!);
}

/** Semantic Versioning 2.0.0. */
function isSemver(text: string): boolean {
  const [, core, preRelease, build] = /^(\d+\.\d+\.\d+)(?:-([\w.-]+))?(?:\+([\w.-]+))?$/.exec(text) ?? [];
  if (!core || text.includes('_')) return false;
  const ordered = [core, preRelease ?? '0'].join('.').split('.');
  return ordered.every((part) => part !== '' && !/^0\d+$/.test(part)) && !build?.split('.').includes('');
}

/** 12 to 19 digits, perhaps in groups, with a Luhn check digit (ISO/IEC 7812). */
function isCardNumber(text: string): boolean {
  if (!/^\d(?:[ -]?\d){11,18}$/.test(text)) return false;
  const digits = [...text.replace(/\D/g, '')].reverse().map(Number);
  const sum = digits.reduce(
    (total, digit, index) => total + (index % 2 ? ((digit * 2) % 10) + (digit > 4 ? 1 : 0) : digit),
    0,
  );
  return sum > 0 && sum % 10 === 0;
}

interface Format {
  test(text: string): boolean;
}

const FORMATS = {
  ip: { test: (text: string) => IPV4.test(text) || isIpv6(text) },
  ipv4: IPV4,
  ipv6: { test: isIpv6 },
  hostname: { test: isHostname },
  slug: /^(?!-|.*--)[a-z0-9-]*[a-z0-9]$/,
  identifier: /^[A-Za-z_][A-Za-z0-9_]*$/,
  alphanumeric: /^[A-Za-z0-9]+$/,
  ascii: { test: (text: string) => !/\P{ASCII}/u.test(text) },
  printable: { test: (text: string) => !/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u.test(text) },
  hex: /^[0-9a-fA-F]+$/,
  base64: { test: (text: string) => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text) },
  objectId: /^[0-9a-fA-F]{24}$/,
  e164: /^\+[1-9][0-9]{1,14}$/,
  mac: /^[0-9a-fA-F]{2}(?:(?::[0-9a-fA-F]{2}){5}|(?:-[0-9a-fA-F]{2}){5})$/,
  semver: { test: isSemver },
  // Newer versions of `Intl` also accept an offset such as `+01:00`, which is not a zone name.
  timeZone: { test: (text: string) => /^[a-z]/i.test(text) && isTimeZone(text) },
  creditCard: { test: isCardNumber },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof FORMATS;

/** Whether a named format never matches text with a comma, so that a list of it can be split on commas. */
export const excludesComma = (name: unknown): boolean =>
  Object.hasOwn(FORMATS, name as string) && name !== 'ascii' && name !== 'printable';

function formatKeywords(format: Format): JsonSchema | undefined {
  const name = (['ipv4', 'ipv6', 'hostname'] as const).find((candidate) => FORMATS[candidate] === format);
  if (name) return { format: name };
  if (!isRegExp(format) || /[imsvy]/.test(format.flags)) return undefined;
  // JSON Schema validators compile a pattern with the `u` flag, which changes the meaning of these constructs.
  if (!format.unicode && /\\[pP]|\\u\{|(?:(?<!\\)\.|\\[SDW]|\[\^[^\]]*\])\{/.test(format.source)) return undefined;
  try {
    return { pattern: new RegExp(format.source, 'u').source };
  } catch {
    return undefined;
  }
}

function matchesAll(text: string, formats: Format[]): boolean {
  for (let index = 0; index < formats.length; index++) if (!formats[index]!.test(text)) return false;
  return true;
}

export const formatRules: RuleFamily = {
  format({ family, where }) {
    if (family !== 'text') return undefined;
    const toFormat = (written: unknown): Format | undefined => {
      // With `g` or `y`, a RegExp remembers where it last matched.
      if (isRegExp(written)) {
        const pattern = new RegExp(written, written.flags.replace('g', ''));
        return pattern.sticky ? { test: (text) => text.search(pattern) === 0 } : pattern;
      }
      if (typeof written !== 'string') return undefined;
      if (Object.hasOwn(FORMATS, written)) return FORMATS[written as FormatName];
      const isType = ['email', 'url', 'uuid', 'date'].includes(written);
      return throwSchemaError(
        where,
        isType ? `"${written}" is a type, not a format` : unknownName('format', written, Object.keys(FORMATS)),
      );
    };
    return {
      test: matchesAll,
      inline: template((js, text, formats: Format[]) =>
        formats.reduce((code, format) => js`${code} && ${format}.test(${text})`, js`true`),
      ),
      read(written) {
        const formats = [written].flat().map(toFormat);
        return formats.includes(undefined) ? undefined : formats;
      },
      expects: 'a RegExp, the name of a format, or a list of them',
      jsonSchema(formats: Format[]) {
        const schemas = formats.map(formatKeywords).filter((part) => part !== undefined);
        return schemas.length > 1 ? { allOf: schemas } : schemas[0];
      },
    };
  },
};
