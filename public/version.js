// A file whose name stays the same from one deployment to the next says which version it is.

/** @param {string} version */
export const stamp = (version) => `<meta name="version" content="${version}">`;

/** @param {string} html */
export const versionOf = (html) => /<meta name="version" content="(\w+)">/.exec(html)?.[1];
