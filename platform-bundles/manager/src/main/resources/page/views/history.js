import { get } from "../api.js";
import { clock, draw, find, make } from "../dom.js";

export async function showHistory() {
  draw(find("#changes", HTMLElement), (await get("history")).toReversed(), (past) =>
    make(
      "tr",
      {},
      make("td", {}, clock(past.time)),
      make("td", { className: `state ${past.done ? "done" : "refused"}` }, past.action + (past.done ? "" : " refused")),
      make("td", {}, past.text),
      make("td", { className: "number dim" }, past.pauseMillis.toFixed(2)),
    ),
  );
}
