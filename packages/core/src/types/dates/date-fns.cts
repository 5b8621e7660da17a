// date-fns takes half as long to load as all of core, and few schemas need it. Only `require` can load it lazily
// and synchronously in a way that bundlers understand.

type DateFns = Pick<typeof import('date-fns/format'), 'formatters' | 'longFormatters'> &
  Pick<typeof import('date-fns/locale/en-US'), 'enUS'>;

declare const require: (name: string) => DateFns;

let loaded: DateFns | undefined;

export = (): DateFns => (loaded ??= { ...require('date-fns/format'), ...require('date-fns/locale/en-US') });
