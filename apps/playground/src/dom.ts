export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Strings among the children are only ever text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** A button that saves a file. */
export function downloadButton(name: string, content: () => string): HTMLButtonElement {
  const button = element("button", name);
  button.onclick = (): void => {
    const href = URL.createObjectURL(new Blob([content()], { type: "application/octet-stream" }));
    Object.assign(element("a"), { href, download: name }).click();
    // Some browsers read it only after they have asked where it should go.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return button;
}
