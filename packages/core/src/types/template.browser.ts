// Replaces template.ts in the browser build. The bundler removes each call of an empty function, argument included.
export function template(): void {}
