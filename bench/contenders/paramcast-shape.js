import { STATUSES } from '../workloads.js';

export const queryShape = () => ({
  q: { type: 'string', trim: true, maxLength: 100 },
  page: { type: 'integer', min: 1, default: 1 },
  perPage: { type: 'integer', min: 1, max: 100, default: 20 },
  status: { type: 'string', in: STATUSES, required: true },
  inStock: 'boolean',
  minPrice: { type: 'number', min: 0 },
  tags: ['string'],
  since: 'datetime',
});
