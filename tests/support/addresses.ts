const port = Number(process.env.PORT ?? 4173);

/** The built site, under a sub-path as on a shared host. */
export const SITE = `http://127.0.0.1:${port}/courses/rf/`;
/** The same files with `.wasm` under the wrong type, as some course systems serve them. */
export const CARELESS_SITE = `http://127.0.0.1:${port}/careless/`;
/** Another origin, whose page is the HTML in `?body=`. */
export const HOST = `http://localhost:${port + 1}/`;
