/** @import {Chart, Frame, Thing} from "../protocol.js" */
/** @import {Stage} from "./brush.js" */

import { css } from "../colour.js";
import { fillShapes, halo, posed } from "./brush.js";
import { drawWords } from "./effects.js";

/** What a loose item looks like, and a prefab that no def draws. */
const BOX = [
  { path: "M-.9 -.7H.9V.7H-.9Z", colour: 0x8a6a45, glows: false },
  { path: "M-.9 -.12H.9V.12H-.9ZM-.12 -.7H.12V.7H-.12Z", colour: 0x4b3a29, glows: false },
  { path: "M-.2 -.2H.2V.2H-.2Z", colour: 0xf2b441, glows: true },
];
const SHOT = [{ path: "M.5 0L0 -.25L-1.4 0L0 .25Z", colour: 0xbff4ff, glows: true }];
const PROSPECT = 0xf2b441;


/**
 * @param {Stage} stage
 * @param {Chart} chart
 * @param {Thing} thing
 * @param {boolean} glowing whether to draw the shapes that glow, or the others
 */
export function drawThing({ ctx, tick }, chart, thing, glowing) {
  const shapes = chart.things[thing.kind]?.shapes ?? (thing.flying ? SHOT : BOX);
  const glow = shapes.find((shape) => shape.glows);
  if (glowing && glow) {
    halo(ctx, thing.at, 4, glow.colour, 0.22 + 0.08 * Math.sin(tick / 20 + thing.id));
  }
  posed(ctx, thing.at, thing.angle, () => fillShapes(ctx, shapes.filter((shape) => shape.glows === glowing)));
}

/**
 * Names the other players' vehicles.
 *
 * @param {Stage} stage
 * @param {Frame} frame
 */
export function drawNames({ ctx }, frame) {
  const own = frame.crew.find((mate) => mate.vehicle === frame.dashboard?.id)?.name;
  for (const { vehicle, name, present } of frame.crew.filter((mate) => mate.name !== own)) {
    const at = frame.vehicles.find((each) => each.id === vehicle)?.at;
    if (at) {
      drawWords(ctx, { x: at.x, y: at.y - 3 }, name, css(0x7df0b2, present ? 1 : 0.4));
    }
  }
}

/**
 * Outlines what the abilities would hit, and the thing that can be opened. The outlines follow what they mark.
 *
 * @param {Stage} stage
 * @param {Frame} frame
 */
export function drawMarks({ ctx, tick }, frame) {
  const diver = frame.dashboard?.diver;
  const targets = new Map(diver?.abilities.flatMap((button) => button.targets.map((id) => [id, button.outline])));
  for (const { id, at, size } of [...frame.creatures, ...frame.things]) {
    const prospect = id === diver?.prospect?.id;
    if (prospect || targets.has(id)) {
      const radius = size * 1.5 + 0.9;
      ctx.strokeStyle = css(targets.get(id) ?? PROSPECT, 0.9);
      ctx.lineWidth = 0.14;
      for (let quarter = 0; quarter < 4; quarter++) {
        const from = (quarter * Math.PI) / 2 + tick / 60;
        ctx.beginPath();
        ctx.arc(at.x, at.y, radius, from, from + 0.9);
        ctx.stroke();
      }
      if (prospect) {
        drawWords(ctx, { x: at.x, y: at.y - radius - 0.7 }, `[G] ${diver.prospect?.name}`, css(PROSPECT));
      }
    }
  }
}
