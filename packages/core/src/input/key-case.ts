/** The input key for a field's name under `keyCase`: `userID` gives `user_id` or `user-id`. */
export function applyKeyCase(name: string, { keyCase }: { keyCase?: 'snake' | 'kebab' | 'any' }): string {
  if (keyCase === undefined || keyCase === 'any') return name;
  const boundaries = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;
  return name.replace(boundaries, keyCase === 'snake' ? '_' : '-').toLowerCase();
}

/** Normalizes a key for `keyCase: 'any'`: `user_id`, `User-Id` and `userId` all give `userid`. */
export const foldKey = (key: string): string => key.replace(/[_-]/g, '').toLowerCase();
