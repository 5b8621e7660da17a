/** The query string of a request's URL, with its `?`. */
export function queryTextOf(url = ''): string {
  const [target = ''] = url.split('#', 1);
  const start = target.indexOf('?');
  return start < 0 ? '' : target.slice(start);
}
