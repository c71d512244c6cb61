/** @import {Told} from "./api.js" */
import { find } from "./dom.js";

const SHOWN_MS = 6000;
const toast = find("#toast", HTMLElement);
const text = find("#toast-text", HTMLElement);
const bar = find("#progress", HTMLProgressElement);

let queue = Promise.resolve();
let waiting = 0;
let begun = 0;
let fade = 0;

/** Tells the views when a change has ended. */
export const changes = new EventTarget();

/** Gives a test of whether nothing has been changed since this call, so that an answer is still true. */
export function undisturbed() {
  const before = waiting === 0 ? begun : -1;
  return () => begun === before;
}

/**
 * Makes changes one after another, and shows how each goes. A refusal stays until it is dismissed.
 *
 * @param {string} label what is being done, or empty for what is over at once
 * @param {(progress: (label: string, share?: number) => void) => Promise<Told>} change
 */
export function work(label, change) {
  waiting++;
  begun++;
  queue = queue.then(async () => {
    progress(label);
    const told = await change(progress);
    show(told.text, told.done ? "done" : "refused");
    if (told.done) {
      fade = setTimeout(dismiss, SHOWN_MS);
    }
    waiting--;
    changes.dispatchEvent(new Event("ended"));
  });
}

/**
 * @param {string} label
 * @param {number} [share] how much is done, if that is known
 */
function progress(label, share) {
  show(label, "");
  bar.hidden = label === "";
  if (share === undefined) {
    bar.removeAttribute("value");
  } else {
    bar.value = share;
  }
}

/**
 * @param {string} words
 * @param {string} className
 */
function show(words, className) {
  clearTimeout(fade);
  text.textContent = words;
  toast.className = className;
  bar.hidden = true;
}

function dismiss() {
  if (bar.hidden) {
    show("", "");
  }
}

toast.addEventListener("click", () => getSelection()?.isCollapsed && dismiss());
addEventListener("keydown", (event) => event.key === "Escape" && dismiss());
