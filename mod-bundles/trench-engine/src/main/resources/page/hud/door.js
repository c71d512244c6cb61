/** @import {Door, Identity} from "../protocol.js" */
import { byId, setText } from "./dom.js";

const dialog = byId("door", HTMLDialogElement);
const name = byId("door-name", HTMLInputElement);
const password = byId("door-password", HTMLInputElement);

// The game's own keys must not act on what is typed here.
dialog.addEventListener("keydown", (event) => event.stopPropagation());
dialog.addEventListener("cancel", (event) => event.preventDefault());

/**
 * Asks for a name and a password, and says why the last attempt ended.
 *
 * @param {Door} door
 * @returns {Promise<Identity>}
 */
export function identify(door) {
  setText(byId("door-why", HTMLElement), door.text);
  name.value ||= kept("name", () => "");
  dialog.showModal();
  (door.cause === "PASSWORD" ? password : name).focus();
  return new Promise((resolve) => {
    const answered = () => {
      keep("name", name.value.trim());
      resolve({ name: name.value.trim(), password: password.value, secret: kept("secret", newSecret) });
    };
    dialog.addEventListener("close", answered, { once: true });
  });
}

/** What proves to this server that a name is this browser's. */
function newSecret() {
  return Array.from(crypto.getRandomValues(new Uint8Array(32)), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/**
 * Stands in where the browser allows no storage.
 *
 * @type {Map<string, string>}
 */
const memory = new Map();

/**
 * @param {string} key
 * @param {() => string} make
 */
function kept(key, make) {
  let value;
  try {
    value = localStorage.getItem(`player-${key}`) ?? memory.get(key);
  } catch {
    value = memory.get(key);
  }
  return value ?? keep(key, make());
}

/**
 * @param {string} key
 * @param {string} value
 */
function keep(key, value) {
  try {
    localStorage.setItem(`player-${key}`, value);
  } catch {
    memory.set(key, value);
  }
  return value;
}
