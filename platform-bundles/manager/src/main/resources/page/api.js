/**
 * What the manager's bundle answers, and the way to ask it.
 *
 * @typedef {{done: boolean, text: string}} Told
 * @typedef {{id: string, name: string, version: string, description: string, state: string, problem: string,
 *     hash: string, source: string, preview: boolean, earlier: string, options: boolean}} Card
 * @typedef {{key: string, type: "TOGGLE" | "SLIDER" | "CHOICE" | "TEXT" | "KEY" | "BUTTON", label: string,
 *     about: string, value: string, shown: string, initial: string, min: number, max: number, step: number,
 *     choices: string[], shared: boolean, fromHost: boolean, clashes: string[]}} Option
 * @typedef {{mod: string, options: Option[], presets: string[], problems: string[]}} Form
 * @typedef {{id: string, millis: number, faults: number, sections: Record<string, number>}} Cost
 * @typedef {{number: number, time: number, action: string, done: boolean, text: string, pauseMillis: number}} Past
 * @typedef {{number: number, time: number, level: string, mod: string, text: string}} Line
 * @typedef {{id: string, version: string, newest: string, source: string, enabled: boolean}} Update
 * @typedef {{file: string, received: number, size: number}} Progress
 * @typedef {{mods: {mods: Card[], trusted: boolean, repositories: boolean}, options: Form, profiles: string[],
 *     top: Cost[], history: Past[], log: Line[], progress: Progress}} Views
 */

/** @type {Told} */
const LOST = { done: false, text: "The game is out of reach." };

/** The token is in the fragment, which a browser sends nowhere. */
function authorization() {
  return `Bearer ${encodeURIComponent(new URLSearchParams(location.hash.slice(1)).get("token") ?? "")}`;
}

/**
 * @template {keyof Views} V
 * @param {V} view
 * @param {Record<string, string>} [query]
 * @returns {Promise<Views[V]>}
 */
export async function get(view, query) {
  const response = await fetch(`api/${view}?${new URLSearchParams(query)}`, {
    headers: { Authorization: authorization() },
  });
  if (!response.ok) {
    throw new Error(`${view} was answered with ${response.status}.`);
  }
  return response.json();
}

/**
 * @param {string} action
 * @param {{mod?: string, name?: string, value?: string}} request
 */
export function post(action, request) {
  return send(`api/${action}`, JSON.stringify(request));
}

/**
 * @param {string} value a line so far
 * @returns {Promise<string[]>}
 */
export async function complete(value) {
  const answer = await post("complete", { value });
  return Array.isArray(answer) ? answer : [];
}

/** @returns {Promise<Told & {updates?: Update[]}>} */
export function outdated() {
  return post("outdated", {});
}

/**
 * @param {File[]} files
 * @param {(share: number) => void} onProgress
 */
export function upload(files, onProgress) {
  const listed = JSON.stringify(files.map(({ name, size }) => ({ name, size })));
  return send(`api/install?${new URLSearchParams({ files: listed })}`, new Blob(files), onProgress);
}

/**
 * Not fetch, which cannot tell how far an upload is.
 *
 * @param {string} address
 * @param {Blob | string} body
 * @param {(share: number) => void} [onProgress]
 * @returns {Promise<Told>}
 */
function send(address, body, onProgress) {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open("POST", address);
    request.setRequestHeader("Authorization", authorization());
    request.responseType = "json";
    request.upload.addEventListener("progress", (event) => onProgress?.(event.loaded / event.total));
    request.addEventListener("loadend", () => resolve(request.response ?? LOST));
    request.send(body);
  });
}
