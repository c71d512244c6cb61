import { complete, get, post } from "../api.js";
import { clock, find, make, onSubmit } from "../dom.js";

const KEPT_LINES = 1000;
const log = find("#log", HTMLElement);
const line = find("#line", HTMLInputElement);

/** @type {string[]} */
const typed = [];
let recalled = 0;
let last = 0;

export async function showLog() {
  for (const entry of await get("log", { after: `${last}` })) {
    last = entry.number;
    print(`[${entry.mod}] ${entry.text}`, entry.level, entry.time);
  }
}

/**
 * Follows the end of the log, unless the reader has scrolled away from it.
 *
 * @param {string} text
 * @param {string} className
 */
function print(text, className, time = Date.now()) {
  const following = log.scrollHeight - log.scrollTop - log.clientHeight < 30 || className === "typed";
  log.append(make("p", { className }, make("time", {}, clock(time)), make("span", {}, text)));
  if (log.childElementCount > KEPT_LINES) {
    log.firstElementChild?.remove();
  }
  if (following) {
    log.scrollTop = log.scrollHeight;
  }
}

async function completeWord() {
  const before = line.value;
  const words = await complete(before);
  const start = before.slice(0, before.lastIndexOf(" ") + 1);
  if (words.length === 1 && line.value === before) {
    line.value = `${start}${words[0]} `;
  } else if (words.length > 1) {
    print(words.join("  "), "");
  }
}

onSubmit("#prompt", async (value) => {
  if (value !== "") {
    recalled = typed.push(value);
    print(`> ${value}`, "typed");
    const told = await post("run", { value });
    print(told.text || "Done.", told.done ? "" : "error");
  }
});

// Tab leaves an empty field as usual, and Shift+Tab always does, so the keyboard is never trapped.
line.addEventListener("keydown", (event) => {
  if (event.key === "Tab" && !event.shiftKey && line.value !== "") {
    event.preventDefault();
    completeWord();
  } else if (event.key === "ArrowUp" || event.key === "ArrowDown") {
    event.preventDefault();
    recalled = Math.max(0, Math.min(typed.length, recalled + (event.key === "ArrowUp" ? -1 : 1)));
    line.value = typed[recalled] ?? "";
  }
});
