const normalizeName = (name: string): string => name.toLowerCase().replace(/[_\s-]/g, '');

/** Returns the Levenshtein distance, except that swapping two adjacent letters counts as one edit. */
function editDistance(from: string, to: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        previous[column]! + 1,
        current[column - 1]! + 1,
        previous[column - 1]! + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? twoBack[column - 2]! + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[to.length]!;
}

/** Returns the candidate that `name` is most likely a typo of, or `undefined` if none is close. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = normalizeName(name);
  let best: string | undefined;
  let bestEdits = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const folded = normalizeName(candidate);
    const edits = Math.abs(folded.length - wanted.length) < bestEdits ? editDistance(wanted, folded) : bestEdits;
    if (edits < bestEdits) [best, bestEdits] = [candidate, edits];
  }
  return best;
}

/** Returns a message such as `unknown option "mni"; did you mean "min"?`. */
export function unknownName(kind: string, name: string, candidates: readonly string[]): string {
  const guess =
    closestName(name, candidates) ??
    candidates.find((candidate) => candidate.startsWith(name)) ??
    candidates.find((candidate) => name.startsWith(candidate) && candidate.length > 2);
  return `unknown ${kind} "${name}"${guess ? `; did you mean "${guess}"?` : ''}`;
}
