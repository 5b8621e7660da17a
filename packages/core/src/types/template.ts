/**
 * Marks a function that writes source for the code generator. The browser build has no generator, so it drops the
 * marked function (see template.browser.ts).
 */
export const template = <Write>(write: NoInfer<Write>): Write => write;
