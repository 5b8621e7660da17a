import { whole } from './table.js';

const [PANEL_WIDTH, LABEL_WIDTH, LONGEST_BAR, ROW] = [420, 130, 220, 20];

function panel([workload, figures], at) {
  const rows = figures.toSorted(([, one], [, other]) => one - other);
  const bars = rows.map(([name, nanoseconds], row) => {
    const [y, width] = [(row + 1) * ROW, (LONGEST_BAR * rows[0][1]) / nanoseconds];
    const fill = { paramcast: '#1f6feb', 'By hand': '#d5d9e0' }[name] ?? '#8b95a5';
    return `<text x="${LABEL_WIDTH - 8}" y="${y + 11}" text-anchor="end">${name}</text>
<rect x="${LABEL_WIDTH}" y="${y}" width="${width.toFixed(1)}" height="14" fill="${fill}"/>
<text x="${(LABEL_WIDTH + width + 6).toFixed(1)}" y="${y + 11}">${whole(nanoseconds)} ns</text>`;
  });
  return `<g transform="translate(${(at % 2) * PANEL_WIDTH} ${50 + (at >> 1) * (rows.length + 2) * ROW})">
<text x="${LABEL_WIDTH}" y="10" font-weight="bold">${workload}</text>
${bars.join('\n')}
</g>`;
}

/** An SVG with a panel for each `[workload, [name, nanoseconds][]]`. */
export function drawChart(panels) {
  const height = 40 + Math.ceil(panels.length / 2) * (panels[0][1].length + 2) * ROW;
  const title = 'Casts per second (longer is faster), with the time of one cast';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${2 * PANEL_WIDTH}" height="${height}" font-family="sans-serif" font-size="12">
<title>${title}</title>
<rect width="100%" height="100%" fill="white"/>
<text x="${PANEL_WIDTH}" y="26" font-size="15" text-anchor="middle">${title}</text>
${panels.map(panel).join('\n')}
</svg>
`;
}
