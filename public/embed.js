// Optional, for a page that embeds Telegrapher: gives each frame the height that it asks for.
addEventListener("message", (/** @type {MessageEvent<{ subject?: unknown, height?: unknown } | null>} */ event) => {
  const { subject, height } = event.data ?? {};
  if (subject !== "lti.frameResize" || typeof height !== "number" || !(height > 0)) return;
  for (const frame of document.querySelectorAll("iframe")) {
    if (frame.contentWindow === event.source && "telegrapher" in frame.dataset) frame.style.height = `${height}px`;
  }
});
