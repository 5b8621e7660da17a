// date-fns's `parse` takes as long to load as all of core, and few schemas need it. Only `require` can
// load it late yet at once, in a form that bundlers follow.

declare const require: (name: string) => typeof import('date-fns/parse');

let parse: typeof import('date-fns/parse').parse | undefined;

export = (): typeof import('date-fns/parse').parse => (parse ??= require('date-fns/parse').parse);
