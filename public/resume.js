// Where the reader stopped, so that the home page can offer to go on there.
import manifest from "build:manifest";

const KEY = "telegrapher-place";
/** The stored text is this, the lesson's name and perhaps a section's id, with spaces between. */
const FORMAT = "telegrapher-place 1";

/**
 * @param {string} lesson
 * @param {string} [section]
 */
export function keepPlace(lesson, section) {
  try {
    localStorage.setItem(KEY, `${FORMAT} ${lesson} ${section ?? ""}`.trim());
  } catch {
    // Storage is blocked.
  }
}

/** The lesson and the section, or nothing. */
function keptPlace() {
  try {
    const text = localStorage.getItem(KEY) ?? "";
    return text.startsWith(`${FORMAT} `) ? text.slice(FORMAT.length + 1).split(" ") : [];
  } catch {
    return [];
  }
}

/**
 * Fills in the home page's offer, if the place is in this course.
 * @param {ParentNode} content
 * @param {string} lang
 */
export function offerToResume(content, lang) {
  const [link, [name, section]] = [content.querySelector(".resume > a"), keptPlace()];
  const lesson = manifest.course.lessons.find((lesson) => lesson.name === name);
  if (!link || !lesson) return;
  link.setAttribute("href", `#/${lang}/${lesson.name}${section ? `?at=${encodeURIComponent(section)}` : ""}`);
  link.append(`${lesson.number ?? ""} ${lesson.title[lang] ?? ""}`.trim());
  link.parentElement?.removeAttribute("hidden");
}
