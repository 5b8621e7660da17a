const WIDTH = 60;

/** Formats a value as JavaScript source, so that its types are visible. */
export function show(value: unknown, indent = ''): string {
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return String(value);

  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const entries = Object.entries(value).map(([key, item]) => {
    const name = /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
    return isList ? show(item, inner) : `${name}: ${show(item, inner)}`;
  });
  const line = isList ? `[${entries.join(', ')}]` : entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
  if (line.length <= WIDTH) return line;
  return `${isList ? '[' : '{'}\n${entries.map((entry) => `${inner}${entry},\n`).join('')}${indent}${isList ? ']' : '}'}`;
}
