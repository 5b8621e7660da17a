import { type Invalid, invalid, WRONG_TYPE } from '../errors/invalid.js';
import { isText, mustBe, type OptionValidators } from '../errors/option-validators.js';
import { TOO_LONG } from './numbers.js';
import { type Commas, type JsonSchema, type ScalarType, scalarType, type TypeOptions } from './scalar.js';
import { createCleanUp, isTooLongToClean, TEXT_OPTIONS } from './text.js';

interface Identifier {
  /** Returns the canonical form of trimmed text, or `undefined` if the text is not of this type. */
  read(text: string, options: TypeOptions): string | Invalid | undefined;
  fastCast?(raw: unknown): string | undefined;
  commas: Commas;
  /** JSON Schema keywords that every accepted value passes. The `email` and `uri` formats would be too strict. */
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

/** Uses lookup tables for speed. A RegExp branches on letter or digit, which a CPU cannot predict in random text. */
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
  // An address of at most 64 characters cannot exceed any of the length limits above.
  fastCast: (raw) => (typeof raw === 'string' && raw.length <= 64 && COMMON_EMAIL.test(raw) ? raw : undefined),
  commas: 'ifPiecesCast',
  keywords: { pattern: '^\\s*[^@\\s]+@[^@\\s]+\\s*$' },
});

export const url = identifierType({
  read(text, { protocols = ['http', 'https'] }) {
    // `URL` silently repairs white space, backslashes and wrong slashes, so the text would not mean what it shows.
    if (/[\s\p{Cc}\\]|^(?:https?|wss?|ftp):(?!\/\/[^/])/iu.test(text)) return undefined;
    const scheme = /^([a-z][a-z\d+.-]*):/i.exec(text)?.[1]?.toLowerCase();
    const allowed = protocols.map((protocol) => protocol.toLowerCase().replace(/:$/, ''));
    if (scheme === undefined) return undefined;
    if (!allowed.includes(scheme)) return invalid({ params: { protocols: allowed } });
    // No real host is this long, and `URL` takes quadratic time to encode a long host.
    if (/^[^/]*\/\/[^/?#]{2000}/.test(text)) return undefined;
    // `URL.canParse` is not used because in Node 20, once optimised, it rejects Latin-1 hosts.
    try {
      // `URL` accepts a comma in a host, but such text is really two URLs in a list.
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
