// The whole course as one file, for a SCORM package.

/**
 * Call it before the document is parsed. The single file has nothing to fetch, so it notes itself as it came.
 * @returns {() => Promise<string>}
 */
export function singleFile() {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript).src;
  if (script) {
    return async () => {
      const text = await (await fetch(new URL("../telegrapher.html", script), { cache: "no-cache" })).text();
      // A host may send another page for one that it lacks.
      if (!text.includes('<script type="text/plain" data-file=')) throw new Error("telegrapher.html is missing");
      return text;
    };
  }
  /** @type {Promise<Element[][]>} */
  const noted = new Promise((resolve) => {
    const copy = (/** @type {Element} */ own) => (own.matches("script, style") ? own : own.cloneNode(true));
    const parts = (/** @type {Element} */ parent) =>
      /** @type {Element[]} */ ([...parent.querySelectorAll(':scope > :not([name="package"])')].map(copy));
    document.addEventListener("readystatechange", () => resolve([document.head, document.body].map(parts)));
  });
  return async () => {
    const [head, body] = (await noted).map((elements) => elements.map((own) => own.outerHTML).join(""));
    return `<!doctype html><html lang="${document.documentElement.lang}"><head>${head}</head><body>${body}</body></html>`;
  };
}
