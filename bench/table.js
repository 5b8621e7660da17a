export const whole = (number) => Math.round(number).toLocaleString('en');

export const times = (ratio) => `${ratio.toFixed(2)}×`;

/** A Markdown table whose columns after the first hold figures. */
export function table([head, ...rows]) {
  const rule = head.map((_, at) => (at === 0 ? '---' : '---:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
