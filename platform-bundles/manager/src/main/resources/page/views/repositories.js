/** @import {Card, Told, Update} from "../api.js" */
import { get, outdated, post } from "../api.js";
import { button, draw, find, make, onSubmit } from "../dom.js";
import { work } from "../work.js";

const PROGRESS_MS = 200;
const updateAll = find("#update-all", HTMLButtonElement);

/** @type {Update[]} */
let updates = [];

/** @param {Card[]} mods */
export function showRepositories(mods) {
  updates = updates.filter((update) => mods.some((mod) => mod.id === update.id && mod.version === update.version));
  updateAll.hidden = !updates.some((update) => update.enabled);
  draw(
    find("#fetched", HTMLElement),
    mods.filter((mod) => mod.source).map((mod) => ({ mod, update: updates.find(({ id }) => id === mod.id) })),
    ({ mod, update }) =>
      make(
        "li",
        { className: update ? "warn" : "", ariaLabel: mod.id },
        make("div", { className: "grow" }, make("b", {}, `${mod.name} ${mod.version}`), make("p", { className: "dim" }, mod.source)),
        update !== undefined && make("span", { className: "state" }, `${update.newest} is out`),
        update !== undefined && button("Update", mod.id, () => install(update.source)),
      ),
  );
}

/** @param {string} value sources, with spaces between them */
function install(value) {
  work("Looking in the repositories…", async (progress) => {
    const answer = post("fetch", { value });
    let fetching = false;
    for (;;) {
      /** @type {Told | undefined} */
      const told = await Promise.race([answer, new Promise((resolve) => setTimeout(resolve, PROGRESS_MS))]);
      if (told) {
        return told;
      }
      const now = await get("progress").catch(() => undefined);
      if (now?.file) {
        fetching = true;
        progress(`Fetching ${now.file}…`, now.size > 0 ? now.received / now.size : undefined);
      } else if (fetching) {
        progress("Installing…");
      }
    }
  });
}

onSubmit("#fetch", install);
updateAll.addEventListener("click", () => install(updates.flatMap((each) => (each.enabled ? [each.source] : [])).join(" ")));
find("#check-updates", HTMLElement).addEventListener("click", () =>
  work("Looking for updates…", async () => {
    const answer = await outdated();
    updates = answer.updates ?? [];
    return answer;
  }),
);
