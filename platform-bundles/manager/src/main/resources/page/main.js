import { get } from "./api.js";
import { find } from "./dom.js";
import { showLog } from "./views/console.js";
import { showHistory } from "./views/history.js";
import { showMods } from "./views/mods.js";
import { chooseMod, showOptions } from "./views/options.js";
import { showProfiles } from "./views/profiles.js";
import { showRepositories } from "./views/repositories.js";
import { showTime } from "./views/time.js";
import { changes } from "./work.js";

const PERIOD_MS = 1000;
const NO_TOKEN = "You can look, but not change anything. Open the whole address that the game printed, with its token.";

const tablist = find("[role=tablist]", HTMLElement);
const tabs = [...tablist.querySelectorAll("button")];
const warning = find("#warning", HTMLElement);
let view = "mods";
let refreshing = Promise.resolve();

/** @param {string} name */
function open(name) {
  view = name;
  for (const tab of tabs) {
    const chosen = panelOf(tab) === name;
    tab.ariaSelected = String(chosen);
    tab.tabIndex = chosen ? 0 : -1;
    find(`#${panelOf(tab)}`, HTMLElement).hidden = !chosen;
  }
  refresh();
}

/** @param {Element} tab */
function panelOf(tab) {
  return tab.getAttribute("aria-controls") ?? "";
}

/** @param {string} mod */
function openOptions(mod) {
  chooseMod(mod);
  open("options");
  tabs.find((tab) => tab.tabIndex === 0)?.focus();
}

/** One at a time, so that an old answer is never drawn over a newer one. */
function refresh() {
  refreshing = refreshing.then(show).catch(() => warn("The game is out of reach. Trying again…"));
  return refreshing;
}

async function show() {
  const { mods, trusted, repositories } = await get("mods");
  find("[aria-controls=repositories]", HTMLElement).hidden = !repositories;
  warn(trusted ? "" : NO_TOKEN);
  showMods(mods, openOptions);
  await showTime();
  if (view === "options") {
    await showOptions(mods.filter((mod) => mod.options));
  } else if (view === "repositories") {
    showRepositories(mods);
  } else if (view === "profiles") {
    await showProfiles();
  } else if (view === "history") {
    await showHistory();
  } else if (view === "console" && trusted) {
    await showLog();
  }
}

/** @param {string} text */
function warn(text) {
  warning.hidden = text === "";
  if (warning.textContent !== text) {
    warning.textContent = text;
  }
}

async function follow() {
  if (!document.hidden) {
    await refresh();
  }
  setTimeout(follow, PERIOD_MS);
}

tabs.forEach((tab) => tab.addEventListener("click", () => open(panelOf(tab))));
tablist.addEventListener("keydown", (event) => {
  const shown = tabs.filter((tab) => !tab.hidden);
  const at = shown.findIndex((tab) => tab === event.target);
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % shown.length, Home: 0, End: -1 }[event.key];
  const next = to === undefined ? undefined : shown.at(to);
  if (next) {
    event.preventDefault();
    next.focus();
    next.click();
  }
});
changes.addEventListener("ended", refresh);
find("#back", HTMLAnchorElement).hash = location.hash;
open(view);
follow();
