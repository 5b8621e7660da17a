/** The input key that a field's name stands for under `keyCase`. */
export function applyKeyCase(name: string, { keyCase }: { keyCase?: 'snake' | 'kebab' | 'any' }): string {
  if (keyCase === undefined || keyCase === 'any') return name;
  const boundaries = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu;
  return name.replace(boundaries, keyCase === 'snake' ? '_' : '-').toLowerCase();
}

/** What all the spellings of a key have in common under `keyCase: 'any'`. */
export const foldKey = (key: string): string => key.replace(/[_-]/g, '').toLowerCase();
