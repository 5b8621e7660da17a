import { compile } from 'zod';
import { contender } from './zod-schemas.js';

export default contender((schema) => compile(schema));
