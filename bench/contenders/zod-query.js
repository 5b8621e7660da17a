import * as z from 'zod';
import { STATUSES } from '../workloads.js';

export const instant = () => z.iso.datetime().transform((text) => new Date(text));

export const defineQuery = () =>
  z.object({
    q: z.string().trim().max(100).optional(),
    page: z.coerce.number().int().min(1).default(1),
    perPage: z.coerce.number().int().min(1).max(100).default(20),
    status: z.enum(STATUSES),
    inStock: z.stringbool().optional(),
    minPrice: z.coerce.number().min(0).optional(),
    tags: z.array(z.string()).optional(),
    since: instant().optional(),
  });
