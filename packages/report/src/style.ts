/** For results and their figures, in any page. A drawing shrinks with its figure, so its text is made to grow. */
export const FIGURE_STYLE = `
h1, h2, h3, th, td, li, p { overflow-wrap: anywhere; } h3 { font-size: 15px; margin: 8px 0 0; } p { max-width: 80ch; margin: 6px 0; }
.figures { display: flex; flex-wrap: wrap; gap: 8px 24px; } figure { margin: 0; width: 640px; max-width: 100%; container-type: inline-size; }
figure img { display: block; max-width: 100%; max-height: 440px; margin: 12px auto; } figcaption { font-size: 13px; color: #48525c; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 16px; list-style: none; padding: 0; margin: 4px 0; color: #1c2228; }
.legend i, .bar i { display: inline-block; vertical-align: middle; margin-right: 6px; } .bar i { width: min(180px, 40cqw); height: 12px; margin: 0 4px; } .bar span { white-space: nowrap; }
i.points { width: 8px; height: 8px; border-radius: 50%; background: currentColor; } i.patch { width: 12px; height: 12px; background: currentColor; }
i.line, i.path { width: 22px; border-top: 2px solid; } i.dashed { width: 22px; border-top: 2px dashed; }
table { border-collapse: collapse; margin: 8px 0; font-variant-numeric: tabular-nums; } th, td { text-align: left; vertical-align: top; padding: 2px 18px 2px 0; }
th { font-weight: 600; min-width: 11ch; } td { min-width: 7ch; } td:last-child { padding-right: 0; }
figure.grid { width: auto; overflow-x: auto; container-type: normal; } .grid th, .grid td { text-align: right; white-space: nowrap; padding: 3px 9px; font-size: 14px; min-width: 0; }
.warnings { background: #fff6e0; border-left: 4px solid #e69f00; padding: 8px 16px 8px 32px; }
@container (max-width: 540px) { figure svg { font-size: 16px !important; overflow: visible; } }
@container (max-width: 400px) { figure svg { font-size: 19px !important; } }
`;

export const PAGE_STYLE = `
body { font: 15px/1.5 system-ui, sans-serif; color: #1c2228; background: #fff; max-width: 1320px; margin: 0 auto; padding: 8px 20px 40px; }
h1 { margin-bottom: 0; } h2 { border-top: 1px solid #d8dde2; padding-top: 18px; margin: 28px 0 6px; }
details { overflow-x: auto; } details th, details td { white-space: nowrap; } summary { cursor: pointer; color: #0060a0; }
pre { background: #f4f6f8; padding: 12px; overflow: auto; max-height: 640px; }
@media (max-width: 520px) { body { padding: 8px 10px 40px; } }
`;
