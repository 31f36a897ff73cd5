// Runs before the wasm has arrived: shows the lesson's text, and reports a start that fails. The app takes over from it.
(() => {
  const root = document.documentElement;
  const main = document.getElementById("page");
  const failure = document.getElementById("failure");
  if (!main || !failure) return;

  /** @type {Map<string, Promise<string>>} */
  const pages = new Map();

  /**
   * The HTML of a page such as `en/reflection.html`. A failed request is tried again next time.
   * @param {string} path
   * @returns {Promise<string>}
   */
  function page(path) {
    const text =
      pages.get(path) ??
      fetch(path).then((response) => (response.ok ? response.text() : Promise.reject(new Error(path))));
    pages.set(path, text);
    text.catch(() => pages.delete(path));
    return text;
  }

  const fail = () => {
    failure.hidden = false;
    root.classList.remove("loading");
  };

  /** @param {unknown} error */
  const failIfFatal = (error) => {
    if (!("started" in root.dataset) || error instanceof WebAssembly.RuntimeError) fail();
  };

  Object.assign(window, { telegrapher: { page, fail } });
  failure.querySelector("button")?.addEventListener("click", () => location.reload());
  addEventListener("error", (event) => failIfFatal(event.error), true);
  addEventListener("unhandledrejection", (event) => failIfFatal(event.reason));

  const [path = "", search] = location.hash.slice(1).split("?");
  const [lang = navigator.language.startsWith("ja") ? "ja" : "en", lesson = "index", figure] = path
    .split("/")
    .filter(Boolean);
  const query = new URLSearchParams(search);
  root.lang = lang === "ja" ? "ja" : "en";
  root.classList.add("loading");
  root.dataset.view = query.get("view") ?? "read";
  try {
    root.dataset.theme = query.get("theme") ?? localStorage.getItem("telegrapher-theme") ?? "";
  } catch {
    // Storage is blocked, so the system's theme applies.
  }

  if (figure || root.dataset.view === "present" || lang !== root.lang || !/^[a-z-]+$/.test(lesson)) return;
  page(`${lang}/${lesson}.html`).then(
    (html) => {
      const article = new DOMParser().parseFromString(html, "text/html").querySelector("article");
      if (!article || "shown" in root.dataset) return;
      for (const slot of article.querySelectorAll(".slot")) slot.replaceChildren();
      for (const link of article.querySelectorAll("a")) link.href = link.dataset.route ?? link.href;
      main.replaceChildren(article);
      scrollTo(0, (document.getElementById(query.get("at") ?? "")?.getBoundingClientRect().top ?? 0) + scrollY - 64);
    },
    () => {
      // The app asks again, and explains.
    },
  );
})();
