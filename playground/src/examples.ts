export interface Example {
  title: string;
  note: string;
  schema: string;
  input: string;
}

export const EXAMPLES: Example[] = [
  {
    title: 'Blanks, false and lists',
    note: 'A blank page is not 0, the text "false" is not true, and the + of an offset survives as a space.',
    schema: `defineSchema({
  q: { type: 'string', trim: true, maxLength: 100 },
  page: { type: 'integer', min: 1, default: 1 },
  active: 'boolean',
  ids: ['integer'],
  price: { max: 'decimal' },
  since: 'datetime',
})`,
    input: 'q=+oak+table&page=&active=false&ids=4,5&ids[]=6&price[max]=19.90&since=2024-03-05T11:30+02:00',
  },
  {
    title: 'What cannot be read',
    note: '31 November is not 1 December, a large id is not rounded, and nothing is guessed.',
    schema: `defineSchema({
  due: 'date',
  born: 'date',
  price: 'number',
  id: 'integer',
  page: 'integer',
  status: 'string',
}, { unknown: 'reject' })`,
    input: 'due=2024-11-31&born=03/04/2024&price=1,234&id=9007199254740993&page=1&page=2&staus=open',
  },
  {
    title: 'A German form',
    note: 'Once the schema says what is meant, local numbers and dates are read. Try 31.03.2024 02:30.',
    schema: `defineSchema({
  price: 'decimal',
  starts: 'datetime',
  newsletter: 'checkbox',
}, {
  numberLocale: 'de-DE',
  dateFormat: 'dd.MM.yyyy',
  timeZone: 'Europe/Berlin',
})`,
    input: 'price=1.234,50&starts=03.04.2024 12:00',
  },
  {
    title: 'Rules across fields',
    note: 'Every error comes at once, in the language chosen above.',
    schema: `defineSchema({
  email: { type: 'email', required: true },
  password: { type: 'string', minLength: 12, confirmation: true },
  arrive: 'date',
  leave: { type: 'date', greaterThan: ref('arrive') },
  terms: { type: 'checkbox', acceptance: true },
})`,
    input: 'email=&password=short&password_confirmation=other&arrive=2024-03-05&leave=2024-03-01',
  },
  {
    title: 'A PATCH body in JSON',
    note: 'What was not sent gets no default. Try "name": null, which is refused and not ignored.',
    schema: `defineSchema({
  name: { type: 'string', required: true },
  role: { type: 'string', default: 'member' },
  born: { type: 'date', nullable: true },
  payment: variants('kind', {
    card: { last4: { type: 'string', length: 4 } },
    bank: { iban: 'string' },
  }),
}).partial()`,
    input: '{ "born": null, "payment": { "kind": "card", "last4": "4242" } }',
  },
];
