import { contender } from './zod-schemas.js';

export const { query, order, other } = contender((schema) => schema);
