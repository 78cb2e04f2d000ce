/** Markup that is safe to place in a page. */
export class Html {
  constructor(readonly markup: string) {}
}

type Content = Html | string | number | false | undefined | readonly Content[];

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === "object" && Array.isArray(content)) return content.map(toMarkup).join("");
  return content === false || content === undefined
    ? ""
    : String(content).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** A template whose values are escaped, unless they are markup already. So a user's text can only be text. */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Html {
  return new Html(parts.reduce((page, part, k) => page + toMarkup(values[k - 1]) + part));
}
