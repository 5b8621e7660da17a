import { type Dictionary, type Framework, throwSchemaError } from '@paramcast/core/internal';
import type { Request } from 'express';
import { readBody } from './body.js';
import { storedFiles } from './files.js';
import { readParams, withAllNames } from './params.js';
import { readQuery } from './query.js';

function signedCookies(req: Request): unknown {
  const { secret, signedCookies: all = {} } = req as { secret?: string; signedCookies?: Dictionary };
  if (!secret) throwSchemaError('', 'signedCookies needs cookie-parser, with a secret, before the cast');
  // cookie-parser sets a cookie with a wrong signature to `false`.
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== false));
}

export const express: Framework<Request> = {
  params: readParams,
  query: readQuery,
  body: readBody,
  signedCookies,
  stream: (req) => req,
  storedFiles,
  replace(req, part, cast) {
    const value = part === 'params' ? withAllNames(req, cast) : cast;
    // In Express 5, `req.query` has no setter.
    Object.defineProperty(req, part, { value, writable: true, enumerable: true, configurable: true });
    return value;
  },
};
