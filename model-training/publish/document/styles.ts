/** The light colors of the app's `tokens.css`. The document is one file, so it carries its own copy. */
const PALETTE = `--accent: #0b5d66; --page: #faf6ef; --surface: #fff; --sunken: #f6efe4; --text: #29231d; --muted: #61574c; --line: #e9e0d2; --border: #8a7e70; --against: #a8431a;`;

export const STYLES = `
:root { ${PALETTE} }
@page { margin: 16mm 15mm; @bottom-right { content: counter(page) ' of ' counter(pages); font: 8pt system-ui, sans-serif; } }
:root { color-scheme: light; font: 93.75%/1.45 system-ui, -apple-system, 'Segoe UI', Roboto, sans-serif; color: var(--text); background: var(--surface); print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { max-width: 56rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
h1 { margin: 0 0 1rem; font-size: 2rem; line-height: 1.15; }
h2 { margin: 2.2rem 0 0.7rem; padding-bottom: 0.2rem; border-bottom: 2px solid var(--accent); font-size: 1.35rem; }
h3 { margin: 1.4rem 0 0.3rem; font-size: 1.05rem; }
h2, h2 + p, h3, h3 + p, caption { break-after: avoid; }
p, ul, ol, dl { margin: 0.45rem 0; }
a { color: var(--accent); text-underline-offset: 0.18em; }
nav ol { columns: 14rem 2; gap: 2.5rem; }
dl { display: grid; grid-template-columns: minmax(min-content, 1fr) 3fr; gap: 0.2rem 1rem; }
dt { font-weight: 600; }
dd { margin: 0; min-width: 0; }
dd p, dd table { margin: 0 0 0.2rem; }
code { font: 0.88em ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere; }
small, .note { color: var(--muted); font-size: 0.88em; }
tbody small { display: block; }
.warning { padding: 0.4rem 0.7rem; border-left: 3px solid var(--against); background: var(--sunken); }
table { width: 100%; margin: 0.6rem 0; border-collapse: collapse; font-size: 0.88rem; font-variant-numeric: tabular-nums; }
caption { font-weight: 600; text-align: left; }
th, td { padding: 0.18rem 0.4rem; border-bottom: 1px solid var(--line); text-align: right; vertical-align: top; }
th:first-child, .words th, .words td { text-align: left; }
thead th { border-bottom-color: var(--text); vertical-align: bottom; }
tbody th { font-weight: 400; }
.words tbody th { width: 32%; }
.totaled tbody tr:last-child > * { border-top: 1px solid var(--text); font-weight: 600; }
tr, .together, .warning, .columns table { break-inside: avoid; }
.beside { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2fr); gap: 1rem; align-items: start; }
.columns { columns: 13rem; gap: 1.5rem; margin-top: 0.6rem; }
.columns table { margin: 0 0 0.9rem; }
svg { display: block; width: 100%; margin-top: 0.6rem; font-size: 11px; fill: var(--muted); }
polyline { fill: none; stroke: var(--accent); stroke-width: 1.6; }
circle { fill: var(--accent); }
.rule { stroke: var(--line); }
.diagonal { stroke: var(--border); stroke-dasharray: 4 3; }
.bars { display: grid; grid-template-columns: fit-content(45%) 1fr auto; gap: 0.25rem 0.5rem; margin-top: 0.8rem; font-size: 0.88rem; align-items: center; }
.bars span:nth-child(3n) { text-align: right; }
.track { background: linear-gradient(var(--border), var(--border)) center / 1px 100% no-repeat; padding-block: 0.2rem; }
.track i { display: block; height: 0.7rem; background: var(--accent); }
@media screen and (max-width: 44rem) { .beside, dl { display: block; } dd { margin-bottom: 0.45rem; } td code, th code { overflow-wrap: normal; } section { overflow-x: auto; } }
@media screen and (min-width: 64rem) { :root { background: var(--page); } body { padding: 2.5rem; border: 1px solid var(--line); border-radius: 1.125rem; background: var(--surface); } }
@media print { :root { font-size: 9pt; line-height: 1.35; } body { max-width: none; margin: 0; padding: 0; } a { color: inherit; text-decoration: none; } }
`;
