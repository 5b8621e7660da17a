import { contender } from './zod-schemas.js';

export default contender((schema) => schema);
