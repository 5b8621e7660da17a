const CANDIDATES = [...'0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_-.~@:,+'];

const INNERMOST_GROUP = /(?<!\\)\((\?<?[:=!])?((?:\\.|[^\\()])*)\)(?:([?*])|\{(\d+),?\d*\}|\+)?/;
const ATOM = /(\\.|\[(?:\\.|[^\]])*\]|.)(?:[?*+]|\{(\d+),?\d*\})?\??/g;

const firstAlternative = (source: string): string => /^(?:\\.|\[(?:\\.|[^\]])*\]|[^|])*/.exec(source)![0];

/** Reduces a RegExp's source to its first alternative, without groups: `(ab|c){2}d|e` gives `ababd`. */
function withoutGroups(source: string): string {
  const expanded = source.replace(INNERMOST_GROUP, (_, kind, inner, optional, times = 1) =>
    optional || (kind && kind !== '?:') ? '' : firstAlternative(inner).repeat(Number(times)),
  );
  return expanded === source ? firstAlternative(source) : withoutGroups(expanded);
}

/**
 * Returns text that matches the RegExp of an Express 4 path parameter. That is `preferred` if it matches. Otherwise it
 * is built from the RegExp: `[a-f]{2}-\d` gives `aa-0`.
 */
export function textMatching(source: string, preferred: string): string {
  if (source === '' || source === '*' || new RegExp(`^(?:${source})$`, 'i').test(preferred)) return preferred;
  return withoutGroups(source).replace(ATOM, (_, atom: string, times = 1) => {
    const character = atom.length === 1 ? atom : CANDIDATES.find((candidate) => new RegExp(atom).test(candidate));
    return (character ?? '').repeat(Math.max(Number(times), 1));
  });
}
