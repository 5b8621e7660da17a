const CHARACTERS = [...'0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_-.~@:,+'];

const INNERMOST_GROUP = /(?<!\\)\((\?<?[:=!])?((?:\\.|[^\\()])*)\)(?:([?*])|\{(\d+),?\d*\}|\+)?/;
const ATOM = /(\\.|\[(?:\\.|[^\]])*\]|.)(?:[?*+]|\{(\d+),?\d*\})?\??/g;

const firstChoice = (source: string): string => /^(?:\\.|\[(?:\\.|[^\]])*\]|[^|])*/.exec(source)![0];

/** A RegExp's first alternative, with each group written out in the same way. */
function withoutGroups(source: string): string {
  const opened = source.replace(INNERMOST_GROUP, (_, kind, inner, optional, times = 1) =>
    optional || (kind && kind !== '?:') ? '' : firstChoice(inner).repeat(Number(times)),
  );
  return opened === source ? firstChoice(source) : withoutGroups(opened);
}

/** Text for the RegExp of an Express 4 path parameter: `usual` if that matches, or else the first that the RegExp spells. */
export function textMatching(source: string, usual: string): string {
  if (source === '' || source === '*' || new RegExp(`^(?:${source})$`, 'i').test(usual)) return usual;
  return withoutGroups(source).replace(ATOM, (_, atom: string, times = 1) => {
    const character = atom.length === 1 ? atom : CHARACTERS.find((one) => new RegExp(atom).test(one));
    return (character ?? '').repeat(Math.max(Number(times), 1));
  });
}
