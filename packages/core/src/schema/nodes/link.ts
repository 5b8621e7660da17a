import { containsLazy, NEEDS_NOTHING, needsOf, updateNeeds } from './needs.js';
import type { CompositeNode, FieldNode, Lazy } from './nodes.js';

import { innerFieldsOf } from './walk.js';

// Until a `lazy` field is resolved, it and every node around it are assumed to need all steps (`NEEDS_ALL`). Linking
// resolves the `lazy` fields under a root and computes what they really need, so that a recursive schema without
// callbacks gets the fast paths too.

/** A `lazy` function may create a new schema with a new `lazy` in it, endlessly. Linking follows only this many. */
const MAX_NEW_LAZIES = 50;

let lazies = 0;

/** The serial number that the next `lazy` will get. Comparing with it later tells which ones were created since. */
export const nextLazySerial = (): number => lazies;

export const takeLazySerial = (): number => lazies++;

type Node = FieldNode | CompositeNode;

const isField = (node: Node): node is FieldNode => 'needs' in node;

function tryResolve(lazy: Lazy): void {
  try {
    lazy.resolve();
  } catch {
    // The target schema may not be defined yet. A real mistake is thrown again when a value reaches the field.
  }
}

/** The nodes whose needs depend on a `lazy` that has not been linked, outer ones first. */
function unlinkedNodes(root: FieldNode): Set<Node> {
  const nodes = new Set<Node>([root]);
  const firstNew = nextLazySerial();
  let newLazies = 0;
  for (const node of nodes) {
    if (!isField(node)) {
      for (const inner of node.kind === 'variants' ? node.branches.values() : innerFieldsOf(node)) {
        if (isField(inner) ? containsLazy(inner) : inner.lazies === 'unlinked') nodes.add(inner);
      }
    } else if (node.lazy) {
      if (node.lazy.serial < firstNew || newLazies++ < MAX_NEW_LAZIES) tryResolve(node.lazy);
      if (node.lazy.target && containsLazy(node.lazy.target)) nodes.add(node.lazy.target);
    } else {
      if (node.fallback) nodes.add(node.fallback.inner);
      if (node.type.kind !== 'scalar' && node.type.lazies === 'unlinked') nodes.add(node.type);
    }
  }
  return nodes;
}

/** Recomputes a node's needs, and returns whether they changed. */
function refresh(node: Node): boolean {
  const snapshot = (): string =>
    String(
      isField(node)
        ? Object.values(node.needs)
        : [node.hasCallbacks, node.kind === 'object' && node.keepsUntransformed],
    );
  const before = snapshot();
  if (isField(node)) node.needs = needsOf(node);
  else updateNeeds(node);
  return snapshot() !== before;
}

export function link(root: FieldNode): void {
  if (!containsLazy(root)) return;
  const nodes = [...unlinkedNodes(root)].reverse();
  const fields = nodes.filter(isField);
  // In a cycle a need would keep itself alive. So start with no needs, and add them until nothing changes.
  for (const field of fields) field.needs = NEEDS_NOTHING;
  for (const node of nodes) if (!isField(node)) updateNeeds(node);
  while (nodes.filter(refresh).length > 0);
  if (fields.some(({ lazy }) => lazy && !lazy.target)) return;
  for (const node of nodes) if (!isField(node)) node.lazies = 'linked';
}
