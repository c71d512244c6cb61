/** @import {Chart, Dashboard, Update} from "./protocol.js" */
import { connect } from "./connection.js";
import { Controls } from "./controls.js";
import { Picture } from "./draw/picture.js";
import { byId, setText } from "./hud/dom.js";
import { Chat, showCrew } from "./hud/chat.js";
import { identify } from "./hud/door.js";
import { showDive } from "./hud/dive.js";
import { Garage } from "./hud/garage.js";
import { showGauges } from "./hud/gauges.js";
import { MenuDialog } from "./hud/menu.js";
import { announce } from "./hud/notices.js";
import { showTiles } from "./hud/tiles.js";
import { Speaker } from "./speaker.js";
import { Timeline } from "./timeline.js";

/** @type {Chart} */
let chart = { cell: 2, ores: [], creatures: {}, things: {}, vehicles: [], parts: [], sprites: {}, sounds: {}, hud: {} };
/** @type {Dashboard | undefined} */
let dashboard;
/** The frame of a paused game, as text, and when it last changed. */
const still = { frame: "", since: 0 };
/** @type {string[]} */
const rows = [];

const canvas = byId("sea", HTMLCanvasElement);
const picture = new Picture(canvas);
const timeline = new Timeline();
const speaker = new Speaker();
const send = connect(receive, lose, identify);
byId("manager", HTMLAnchorElement).hash = location.hash;

const chat = new Chat(send);
const garage = new Garage(send);
const menu = new MenuDialog(send, () => controls.letGo());
/** @type {Record<string, () => void>} */
const shortcuts = {
  KeyQ: () => toggleLock("left-arm"),
  KeyE: () => toggleLock("right-arm"),
  KeyV: boardNext,
  KeyG: () => (dashboard?.diver.prompt === "interaction" ? menu.close() : send({ type: "interact" })),
  KeyB: () => menu.toggle(dashboard?.diver.prompt || "briefing"),
  KeyI: () => menu.toggle("hold"),
  KeyC: () => menu.toggle("fabricator"),
  KeyR: () => menu.toggle("research"),
  KeyL: () => menu.toggle("lab"),
  KeyH: () => byId("controls", HTMLElement).toggleAttribute("hidden"),
  KeyT: () => {
    controls.letGo();
    chat.open();
  },
  KeyM: () => {
    speaker.toggle();
    showMute();
  },
  KeyF: () => {
    controls.letGo();
    garage.toggle();
  },
};
const controls = new Controls(canvas, send, (x, y) => picture.offsetOf(x, y), shortcuts);

for (const button of byId("shortcuts", HTMLElement).querySelectorAll("button")) {
  button.addEventListener("click", () => {
    // With the focus left on it, Space would press it again.
    button.blur();
    shortcuts[button.dataset.code ?? ""]();
  });
}
// The tiles are made anew as they count down, so a whole click might never reach one.
byId("abilities", HTMLElement).addEventListener("pointerdown", ({ target }) => {
  const id = target instanceof Element && target.closest("li")?.dataset.id;
  if (id) {
    send({ type: "ability", id });
  }
});
["keydown", "pointerup"].forEach((type) => addEventListener(type, () => speaker.wake()));
showMute();

function lose() {
  dashboard = undefined;
  menu.reset();
  showStatus("The game is out of reach. Reconnecting…");
}

function showMute() {
  byId("mute", HTMLElement).ariaPressed = `${speaker.muted}`;
}

/** @param {Update} update */
function receive(update) {
  const { frame } = update;
  update.bulletins.filter((bulletin) => !chat.show(bulletin)).forEach(announce);
  if (!frame) {
    return;
  }
  chart = update.chart ?? chart;
  Object.assign(rows, update.rows);
  timeline.add(frame);
  const text = frame.paused && !update.chart ? JSON.stringify(frame) : "";
  if (text === "" || text !== still.frame) {
    Object.assign(still, { frame: text, since: performance.now() });
  }
  speaker.hear(frame, chart);
  if (frame.dashboard?.id !== dashboard?.id) {
    controls.resume();
  }
  dashboard = frame.dashboard;
  setText(byId("tick", HTMLElement), frame.paused ? `${frame.tick} (paused)` : `${frame.tick}`);
  showCrew(frame);
  showDive(frame.dive, dashboard);
  showStatus(dashboard ? "" : "No running mod has a vehicle. Install or enable trench.");
  if (dashboard) {
    showGauges(dashboard, chart);
    showTiles(dashboard, chart);
    garage.show(dashboard, chart);
    menu.follow(dashboard.diver.prompt);
  }
  if (update.menu) {
    menu.show(update.menu);
  }
}

/** @param {string} text */
function showStatus(text) {
  const status = byId("status", HTMLElement);
  status.hidden = text === "";
  setText(status, text);
}

/**
 * Holds an arm with no hand on the mouse, so that the pilot can turn to the shell.
 *
 * @param {string} slot
 */
function toggleLock(slot) {
  send({ type: "button", slot, down: !dashboard?.arms.find((arm) => arm.name === slot)?.held });
}

function boardNext() {
  const current = chart.vehicles.findIndex((kind) => kind.id === dashboard?.kind);
  const next = chart.vehicles[(current + 1) % chart.vehicles.length];
  if (next) {
    send({ type: "board", kind: next.id });
  }
}

/** A picture that has stood still for this long is painted seldom, which spares the processor. */
const SETTLED_MS = 250;
const STILL_PERIOD_MS = 500;
let lastPaint = performance.now();

/** @param {number} now */
function paint(now) {
  requestAnimationFrame(paint);
  if (lastPaint > still.since + SETTLED_MS && now < lastPaint + STILL_PERIOD_MS) {
    return;
  }
  const seconds = Math.max(0, now - lastPaint) / 1000;
  lastPaint = now;
  const frame = timeline.advance(seconds);
  if (frame) {
    picture.draw(frame, chart, rows, seconds);
  }
}

requestAnimationFrame(paint);
