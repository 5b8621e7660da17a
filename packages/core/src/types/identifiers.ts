import { type Invalid, invalid, WRONG_TYPE } from '../errors/invalid.js';
import { isText, mustBe, type OptionValidators } from '../errors/option-validators.js';
import { TOO_LONG } from './numbers.js';
import { type Commas, type JsonSchema, type ScalarType, scalarType, type TypeOptions } from './scalar.js';
import { createCleanUp, isTooLongToClean, TEXT_OPTIONS } from './text.js';

interface Identifier {
  /** Gives the canonical form of trimmed text, if it is one of these. */
  read(text: string, options: TypeOptions): string | Invalid | undefined;
  fastCast?(raw: unknown): string | undefined;
  commas: Commas;
  /** What JSON Schema can say of all that it takes. Its `email` and `uri` formats take less. */
  keywords: JsonSchema;
}

function identifierType({
  read,
  fastCast,
  commas,
  keywords,
}: Identifier): (name: string, options: TypeOptions) => ScalarType<string> {
  return (name, options) => {
    const clean = createCleanUp({ ...options, trim: false });
    return scalarType<string>({
      name,
      family: 'text',
      cast(value) {
        if (isTooLongToClean(value, options)) return TOO_LONG;
        const text = typeof value === 'string' ? read(value.trim(), options) : undefined;
        return typeof text === 'string' ? (clean?.(text) ?? text) : (text ?? WRONG_TYPE);
      },
      fastCast:
        clean && fastCast
          ? (raw) => {
              const text = fastCast(raw);
              return text && clean(text);
            }
          : fastCast,
      jsonSchema: ({ io }) => ({ type: 'string', ...((io === 'input' || !clean) && keywords) }),
      commas,
      replaces: options.replace !== undefined,
    });
  };
}

const HEX = 1;
const DASH = 2;
const UUID_LAYOUT = Uint8Array.from('xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx', (char) => (char === '-' ? DASH : HEX));
const UUID_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  code === 45 ? DASH : /[0-9a-f]/.test(String.fromCharCode(code)) ? HEX : 0,
);

/** By table, since a RegExp branches on letter or digit, which in random text no processor can predict. */
function isCanonicalUuid(text: string): boolean {
  if (text.length !== 36) return false;
  let mismatch = 0;
  for (let index = 0; index < 36; index++) {
    const code = text.charCodeAt(index);
    mismatch |= (code >> 7) | (UUID_CHARACTERS[code & 127]! ^ UUID_LAYOUT[index]!);
  }
  return mismatch === 0;
}

export const uuid = identifierType({
  read(text) {
    const bare = text
      .toLowerCase()
      .replace(/^urn:uuid:|^\{(.*)\}$/, '$1')
      .replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5');
    return isCanonicalUuid(bare) ? bare : undefined;
  },
  fastCast: (raw) => (typeof raw === 'string' && isCanonicalUuid(raw) ? raw : undefined),
  commas: 'separator',
  keywords: { format: 'uuid' },
});

const LOCAL_ATOM = /^[\p{L}\p{M}\p{N}!#$%&'’*+/=?^_`{|}~-]+$/u;
const DOMAIN_LABEL = /^(?!-)[\p{L}\p{M}\p{N}-]{1,63}(?<!-)$/u;
const COMMON_EMAIL = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z0-9]+(?:-[a-z0-9]+)*\.)+[a-z]{2,}$/;

export const email = identifierType({
  read(text) {
    if (text.length > 254) return undefined;
    const [local = '', sentDomain = '', ...extra] = text.split('@');
    const domain = sentDomain.toLowerCase();
    const labels = domain.split('.');
    const isValid =
      extra.length === 0 &&
      local.length <= 64 &&
      local.split('.').every((atom) => LOCAL_ATOM.test(atom)) &&
      labels.length > 1 &&
      labels.every((label) => DOMAIN_LABEL.test(label)) &&
      !/^(?:\d+|.)$/.test(labels.at(-1)!);
    return isValid ? `${local}@${domain}` : undefined;
  },
  // In 64 characters, no part can pass its own limit.
  fastCast: (raw) => (typeof raw === 'string' && raw.length <= 64 && COMMON_EMAIL.test(raw) ? raw : undefined),
  commas: 'ifPiecesCast',
  keywords: { pattern: '^\\s*[^@\\s]+@[^@\\s]+\\s*$' },
});

export const url = identifierType({
  read(text, { protocols = ['http', 'https'] }) {
    // `URL` mends each of these in silence, so the text would not mean what it shows.
    if (/[\s\p{Cc}\\]|^(?:https?|wss?|ftp):(?!\/\/[^/])/iu.test(text)) return undefined;
    const scheme = /^([a-z][a-z\d+.-]*):/i.exec(text)?.[1]?.toLowerCase();
    const allowed = protocols.map((protocol) => protocol.toLowerCase().replace(/:$/, ''));
    if (scheme === undefined) return undefined;
    if (!allowed.includes(scheme)) return invalid({ params: { protocols: allowed } });
    // No real host is this long, and `URL` takes quadratic time to encode one.
    if (/^[^/]*\/\/[^/?#]{2000}/.test(text)) return undefined;
    // Not `URL.canParse`: once optimised, Node 20's refuses Latin-1 hosts.
    try {
      // `URL` takes a comma in a host, where it is sure to stand between two URLs.
      return /,|%2c/i.test(new URL(text).hostname) ? undefined : text;
    } catch {
      return undefined;
    }
  },
  commas: 'text',
  keywords: { pattern: '^\\s*[A-Za-z][A-Za-z0-9+.-]*:' },
});

export const URL_OPTIONS: OptionValidators = {
  ...TEXT_OPTIONS,
  protocols: mustBe((value) => Array.isArray(value) && value.every(isText), 'a list of texts'),
};
