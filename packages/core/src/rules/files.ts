import { bareMediaType } from '../input/media-type.js';
import type { UploadedFile } from '../input/uploads.js';
import { COUNT, type RuleFamily, readCount } from './rule.js';

/** Whether a file matches a specifier of HTML's `accept`: an extension, a media type, or a group such as `image/*`. */
function isAccepted({ name, type }: UploadedFile, specifiers: string[]): boolean {
  const mediaType = bareMediaType(type);
  return specifiers.some((specifier) => {
    if (specifier.startsWith('.')) return name.toLowerCase().endsWith(specifier);
    if (specifier.endsWith('/*')) return specifier === '*/*' || mediaType.startsWith(specifier.slice(0, -1));
    return mediaType === specifier;
  });
}

function readSpecifiers(written: unknown): string[] | undefined {
  const specifiers = String(written)
    .split(',')
    .map((specifier) => specifier.trim().toLowerCase());
  return specifiers.every((specifier) => /^\.\S+$|^\S+\/\S+$/.test(specifier)) ? specifiers : undefined;
}

export const fileRules: RuleFamily = {
  maxSize: ({ family }) =>
    family === 'file'
      ? {
          test: (file: UploadedFile, max: number) => file.size <= max,
          read: readCount,
          expects: `${COUNT}, of bytes`,
          ifRefIsAbsent: 'skip',
          measure: (file: UploadedFile) => file.size,
          unit: 'bytes',
        }
      : undefined,

  accept: ({ family }) =>
    family === 'file'
      ? { test: isAccepted, read: readSpecifiers, expects: 'extensions or media types, such as ".pdf, image/*"' }
      : undefined,
};
