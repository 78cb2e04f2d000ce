import { element } from "./dom.js";

/** A part of the page that shows the latest HTML from `LiveView`, in which users' text is escaped already. */
export class Panel {
  private waiting: string | undefined;
  private busy = false;

  constructor(private readonly holder: HTMLElement) {}

  show(html: string): void {
    this.waiting = html;
    if (!this.busy) void this.drain();
  }

  private async drain(): Promise<void> {
    this.busy = true;
    for (let html; (html = this.waiting) !== undefined;) {
      this.waiting = undefined;
      const next = element("div");
      next.innerHTML = html;
      // A bitmap that is shown before it is decoded flickers.
      const images = next.querySelectorAll<HTMLImageElement>("img, image");
      await Promise.allSettled([...images].map(async (image) => image.decode()));
      this.holder.replaceChildren(...next.childNodes);
    }
    this.busy = false;
  }
}
