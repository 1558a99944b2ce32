const LIGHT = {
  paper: '#ffffff',
  wash: '#f4f5f7',
  rule: '#d5d9df',
  ink: '#1c2128',
  muted: '#59626e',
  accent: '#1a5fa8',
  tint: '#e1edf9',
  good: '#1c6b45',
  warn: '#8a5a00',
  bad: '#b02e25',
};

type Palette = typeof LIGHT;

const DARK: Palette = {
  paper: '#15181d',
  wash: '#1e232a',
  rule: '#3a424d',
  ink: '#e4e8ee',
  muted: '#a0aab7',
  accent: '#7db5f2',
  tint: '#1d3550',
  good: '#6fcb9a',
  warn: '#e3b457',
  bad: '#f4938a',
};

const SHAPES = `
.figure { font: 13px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
.figure text { white-space: pre; }
.figure .middle { text-anchor: middle; }
.figure .end { text-anchor: end; }
.figure .strong { font-weight: 600; }
.figure .note { font-size: 12px; }
.figure path { fill: none; stroke-linejoin: round; }
.figure .dashed { stroke-dasharray: 5 4; }
.figure .arc { stroke-width: 1.1; }
.figure .chosen { stroke-width: 2.5; }
`;

// Colors are written out, as many programs that read SVG know no CSS variables.
function colors({ paper, wash, rule, ink, muted, accent, tint, bad }: Palette): string {
  return `
.figure text { fill: ${ink}; }
.figure text.note, .figure .head { fill: ${muted}; }
.figure .paper { fill: ${paper}; }
.figure .node { fill: ${wash}; stroke: ${muted}; }
.figure .rule { stroke: ${rule}; }
.figure rect.rule { fill: none; }
.figure .arc { stroke: ${muted}; }
.figure .chosen { stroke: ${accent}; }
.figure rect.chosen { fill: ${tint}; }
.figure .bar, .figure .head.chosen { fill: ${accent}; stroke: none; }
.figure path.alarm { stroke: ${bad}; }
.figure text.alarm, .figure .head.alarm { fill: ${bad}; }
`;
}

function themed(rules: (palette: Palette) => string): string {
  return `${rules(LIGHT)}@media screen and (prefers-color-scheme: dark) {${rules(DARK)}}\n`;
}

export const FIGURE_STYLE: string = SHAPES + themed(colors);

/** The same colors as variables, for the page around the figures. */
export const COLOR_VARIABLES: string = themed((palette) => {
  const variables = Object.entries(palette).map(([name, color]) => `--${name}: ${color};`);
  return `:root { ${variables.join(' ')} }\n`;
});
