import { format } from './report.js';

const [WIDTH, LEFT, BAR, ROW] = [860, 290, 330, 40];

/** Two bars for each case, to its own scale: ours and the best peer's. */
export function toChart(rows) {
  const groups = rows.map(({ name, unit, cells, best, ratio }, i) => {
    const top = 40 + i * ROW;
    const longest = Math.max(cells.hotmeter.value, cells[best].value);
    const bar = (label, y, fill, note) => {
      const width = Math.max((BAR * cells[label].value) / longest, 1).toFixed(1);
      return `<rect x="${LEFT}" y="${y}" width="${width}" height="13" fill="${fill}"/><text x="${LEFT + Number(width) + 6}" y="${y + 11}">${format(cells[label].value)} ${unit}${note}</text>`;
    };
    const title = `<text x="${LEFT - 10}" y="${top + 18}" text-anchor="end">${name}</text>`;
    return (
      title +
      bar('hotmeter', top, '#d9480f', `, <tspan font-weight="bold">${format(ratio)}x less</tspan>`) +
      bar(best, top + 15, '#adb5bd', `, ${best}`)
    );
  });
  const height = 50 + rows.length * ROW;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="12" fill="#212529">
<rect width="100%" height="100%" fill="#fff"/>
<text x="${LEFT}" y="22" font-size="14"><tspan fill="#d9480f" font-weight="bold">Hotmeter</tspan> beside the best other library in each case. Shorter is better.</text>
${groups.join('\n')}
</svg>
`;
}
