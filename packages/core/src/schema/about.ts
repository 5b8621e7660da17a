import type { Dictionary } from '../input/records.js';
import type { About } from './nodes.js';

const NOTHING_TO_SAY: About = { annotations: {}, overlay: undefined };

export function aboutOf(options: Dictionary): About {
  let { annotations } = NOTHING_TO_SAY;
  for (const name of ['title', 'description', 'examples', 'deprecated']) {
    if (options[name] !== undefined) annotations = { ...annotations, [name]: options[name] };
  }
  const overlay = options.jsonSchema as About['overlay'];
  return overlay || annotations !== NOTHING_TO_SAY.annotations ? { annotations, overlay } : NOTHING_TO_SAY;
}
