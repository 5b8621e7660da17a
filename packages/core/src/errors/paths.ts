import { setOwn } from '../values/records.js';
import type { Issue, Path } from './issue.js';

const MAX_KEY_LENGTH = 100;

/** Shortens a long key for use in an error, since keys can come from the client. */
export function truncateKey(key: string | number): string | number {
  return typeof key === 'string' && key.length > MAX_KEY_LENGTH
    ? `${key.slice(0, MAX_KEY_LENGTH).toWellFormed()}…`
    : key;
}

/** Formats a path: `['items', 2, 'name']` becomes `items[2].name`. */
export function pathText(path: Readonly<Path>): string {
  if (path.length === 1 && typeof path[0] === 'string' && path[0] !== '') return path[0];
  let text = '';
  for (const key of path) {
    text += typeof key === 'number' ? `[${key}]` : key === '' ? '[""]' : text === '' ? key : `.${key}`;
  }
  return text;
}

/**
 * Collects messages by path, for showing beside form fields. The root is under `''`.
 * @example groupErrors(errors) // { 'items[2].quantity': ['items[2].quantity must be an integer'] }
 */
export function groupErrors(errors: readonly Issue[]): Record<string, string[]> {
  const groups: Record<string, string[]> = {};
  for (const { path, message } of errors) {
    const key = pathText(path);
    if (!Object.hasOwn(groups, key)) setOwn(groups, key, []);
    groups[key]?.push(message);
  }
  return groups;
}

/** Copies errors with `key` put in front of each path. Messages stay as they are. */
export function nestErrors<Entry extends Issue>(key: string | number, errors: readonly Entry[]): Entry[] {
  return errors.map((error) => ({ ...error, path: [key, ...error.path] }));
}

/** Copies the errors under `key`, with that key taken off each path. Messages stay as they are. */
export function unnestErrors<Entry extends Issue>(key: string | number, errors: readonly Entry[]): Entry[] {
  return errors.filter((error) => error.path[0] === key).map((error) => ({ ...error, path: error.path.slice(1) }));
}
