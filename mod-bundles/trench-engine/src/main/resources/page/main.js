/** @import {Chart, Dashboard, Update} from "./protocol.js" */
import { connect } from "./connection.js";
import { Controls } from "./controls.js";
import { Picture } from "./draw/picture.js";
import { byId, setText } from "./hud/dom.js";
import { showDive } from "./hud/dive.js";
import { Garage } from "./hud/garage.js";
import { showGauges } from "./hud/gauges.js";
import { announce } from "./hud/notices.js";
import { showTiles } from "./hud/tiles.js";
import { Speaker } from "./speaker.js";
import { Timeline } from "./timeline.js";

/** @type {Chart} */
let chart = { cell: 2, ores: [], creatures: {}, vehicles: [], parts: [], sprites: {}, sounds: {}, hud: {} };
/** @type {Dashboard | undefined} */
let dashboard;
/** @type {string[]} */
const rows = [];

const canvas = byId("sea", HTMLCanvasElement);
const picture = new Picture(canvas);
const timeline = new Timeline();
const speaker = new Speaker();
const send = connect(receive, () => {
  dashboard = undefined;
  showStatus("The game is out of reach. Reconnecting…");
});
byId("manager", HTMLAnchorElement).hash = location.hash;

const garage = new Garage(send);
const controls = new Controls(canvas, send, (x, y) => picture.offsetOf(x, y), {
  KeyQ: () => toggleLock("left-arm"),
  KeyE: () => toggleLock("right-arm"),
  KeyV: boardNext,
  KeyM: () => speaker.toggle(),
  KeyF: () => {
    controls.letGo();
    garage.toggle();
  },
});

/** @param {Update} update */
function receive(update) {
  const { frame } = update;
  chart = update.chart ?? chart;
  Object.assign(rows, update.rows);
  timeline.add(frame);
  speaker.hear(frame, chart);
  update.bulletins.forEach(announce);
  if (frame.dashboard?.id !== dashboard?.id) {
    controls.resume();
  }
  dashboard = frame.dashboard;
  setText(byId("tick", HTMLElement), frame.paused ? `${frame.tick} (paused)` : `${frame.tick}`);
  showDive(frame.dive);
  showStatus(dashboard ? "" : "No running mod has a vehicle. Install or enable trench.");
  if (dashboard) {
    showGauges(dashboard, chart);
    showTiles(dashboard, chart);
    garage.show(dashboard, chart);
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

let lastPaint = performance.now();

/** @param {number} now */
function paint(now) {
  requestAnimationFrame(paint);
  const seconds = Math.max(0, now - lastPaint) / 1000;
  lastPaint = now;
  const frame = timeline.advance(seconds);
  if (frame) {
    picture.draw(frame, chart, rows, seconds);
  }
}

requestAnimationFrame(paint);
