import type { Grid } from "@fluctfem/core";
import { ColourScale } from "./colours.js";
import { markup, type Html } from "./html.js";

// Wider than the values, so that the darkest cell still shows its text.
const SHADES = new ColourScale(-2.2, 2.2, "diverging");

export function gridFigure({ title, rows, columns, cells, shades }: Grid): Html {
  const cell = (text: string, shade: number | undefined): Html =>
    shade === undefined
      ? markup`<td>${text}</td>`
      : markup`<td style="background: rgb(${SHADES.at(shade).join(",")})">${text}</td>`;
  const body = rows.map(
    (name, i) =>
      markup`<tr><th scope="row">${name}</th>${cells[i].map((text, j) => cell(text, shades?.[i][j]))}</tr>`,
  );
  const head = columns.map((name) => markup`<th scope="col">${name}</th>`);
  return markup`<figure class="grid"><h3>${title}</h3><table><tr><td></td>${head}</tr>${body}</table></figure>`;
}
