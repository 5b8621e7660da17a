// A sign-up form with nothing left for the handler to check. Its messages are in English or German.
import { type Catalog, defineSchema, groupErrors, invalid } from '@paramcast/core';
import { de } from '@paramcast/core/locales';
import { castParams } from '@paramcast/express';
import express, { type Express } from 'express';

const english: Catalog = { taken: '{label} is already registered' };

// Labels are looked up in the catalog too.
const german: Catalog = {
  ...de,
  taken: '{label} ist bereits registriert',
  Email: 'E-Mail-Adresse',
  Password: 'Passwort',
  Company: 'Firma',
  'The terms': 'Die Vereinbarung',
};

export function signUpApp(): Express {
  const accounts = new Set<string>();
  const isRegistered = async (email: string): Promise<boolean> => accounts.has(email);

  const SignUp = defineSchema(
    {
      email: {
        type: 'email',
        label: 'Email',
        required: true,
        lowercase: true,
        func: async (email) => !(await isRegistered(email)) || invalid({ code: 'taken' }),
      },
      password: { type: 'string', label: 'Password', required: true, minLength: 12, confirmation: true },
      plan: { type: 'string', in: ['personal', 'business'], default: 'personal' },
      company: { type: 'string', label: 'Company', trim: true, when: { if: { plan: 'business' }, required: true } },
      newsletter: 'checkbox',
      terms: { type: 'checkbox', label: 'The terms', acceptance: true },
    },
    { messages: english },
  );

  const castForm = castParams.with({
    locales: { de: german },
    onError: (error, _req, res) => res.status(422).json(groupErrors(error.errors)),
  });

  return express().post('/sign-up', express.urlencoded(), castForm({ body: SignUp }), (req, res) => {
    const { email, plan, newsletter } = req.body;
    accounts.add(email);
    res.status(201).json({ email, plan, newsletter });
  });
}
