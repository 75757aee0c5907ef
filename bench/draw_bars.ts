// Bar charts side by side, as one SVG.

export interface Bar {
  label: string;
  value: number;
  /** The value as it is shown. */
  text: string;
  isOurs: boolean;
}

export interface Panel {
  title: string;
  note: string;
  bars: Bar[];
}

const MARGIN = 16;
const PANEL = 290;
const LABEL = 120;
const LONGEST_BAR = 104;
const HEAD = 58;
const ROW = 22;

/** An image does not know its page's theme, so it has a background of its own. */
const STYLE = `
  svg { --paper: #ffffff; --ink: #1f2328; --faint: #59636e; --ours: #0969da; --peer: #afb8c1 }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --faint: #9198a1; --ours: #4493f8; --peer: #59636e }
  }
  text { font: 12px system-ui, sans-serif; fill: var(--ink) }
  .paper { fill: var(--paper) }
  .title { font-size: 14px; font-weight: 600 }
  .note { fill: var(--faint) }
  .peer rect { fill: var(--peer) }
  .ours rect { fill: var(--ours) }
`;

function drawPanel({ title, note, bars }: Panel, index: number): string {
  const longest = Math.max(...bars.map(({ value }) => value));
  const rows = bars.toSorted((a, b) => a.value - b.value).map(
    ({ label, value, text, isOurs }, row) => {
      const width = Math.round(value / longest * LONGEST_BAR);
      return `<g class="${isOurs ? "ours" : "peer"}" transform="translate(0 ${
        HEAD + row * ROW
      })">` +
        `<text y="11">${label}</text><rect x="${LABEL}" width="${width}" height="14" rx="2"/>` +
        `<text x="${LABEL + width + 5}" y="11">${text}</text></g>`;
    },
  );
  return [
    `<g transform="translate(${MARGIN + index * PANEL} 0)">`,
    `<text class="title" y="26">${title}</text><text class="note" y="44">${note}; less is better</text>`,
    ...rows,
    "</g>",
  ].join("\n");
}

export function drawBars(panels: Panel[]): string {
  const width = MARGIN + panels.length * PANEL;
  const height = HEAD +
    Math.max(...panels.map(({ bars }) => bars.length)) * ROW +
    MARGIN / 2;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${panels.map(({ title }) => title).join("; ")}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="paper" width="${width}" height="${height}" rx="6"/>`,
    ...panels.map(drawPanel),
    "</svg>\n",
  ].join("\n");
}
