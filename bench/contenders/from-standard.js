// Zod behind `fromStandard`, with the very schema that it is timed with alone.
import { cast } from '@paramcast/core';
import { fromStandard } from '@paramcast/core/standard';
import { defineQuery } from './zod-query.js';

const Query = fromStandard(defineQuery());

export const query = (input) => cast(input, Query).value;
