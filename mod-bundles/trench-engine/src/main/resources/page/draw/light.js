/** @import {Vehicle} from "../protocol.js" */
/** @import {Stage} from "./brush.js" */
import { css } from "../colour.js";
import { byDepth, halo } from "./brush.js";

const PIXELS_PER_METRE = 4;
const DEEPEST_DARK = 0.93;

/** Darkness that grows with depth, and the lamps that cut into it. It is soft, so it is drawn small and stretched. */
export class Light {
  #canvas = document.createElement("canvas");

  /**
   * @param {Stage} stage
   * @param {Vehicle[]} vehicles
   */
  draw(stage, vehicles) {
    const { left, top, width, height } = stage;
    this.#canvas.width = Math.ceil(width * PIXELS_PER_METRE);
    this.#canvas.height = Math.ceil(height * PIXELS_PER_METRE);
    const ctx = this.#canvas.getContext("2d");
    if (!ctx) {
      return;
    }
    ctx.scale(this.#canvas.width / width, this.#canvas.height / height);
    ctx.translate(-left, -top);
    ctx.fillStyle = byDepth({ ...stage, ctx }, (depth) => css(0x02070f, darkness(depth)));
    ctx.fillRect(left, top, width, height);
    for (const vehicle of vehicles) {
      ctx.globalCompositeOperation = "destination-out";
      halo(ctx, vehicle.at, 6 + vehicle.light * 0.45, 0, 1);
      halo(ctx, vehicle.at, 8, 0, 1);
      beam(ctx, vehicle, 0, 0.3);
      ctx.globalCompositeOperation = "source-over";
      beam(ctx, vehicle, 0xfff3c9, 0.012 + 0.025 * darkness(vehicle.at.y));
    }
    stage.ctx.drawImage(this.#canvas, left, top, width, height);
  }
}

/** @param {number} depth */
function darkness(depth) {
  return DEEPEST_DARK * (1 - Math.exp(-Math.max(0, depth - 10) / 95));
}

/**
 * Cones of several widths, one over another, so that the beam has a soft edge.
 *
 * @param {CanvasRenderingContext2D} ctx
 * @param {Vehicle} vehicle
 * @param {number} colour
 * @param {number} strength
 */
function beam(ctx, { at, angle, light }, colour, strength) {
  const reach = light * 1.25;
  const fade = ctx.createRadialGradient(at.x, at.y, 0, at.x, at.y, reach);
  fade.addColorStop(0.3, css(colour, strength));
  fade.addColorStop(1, css(colour, 0));
  ctx.fillStyle = fade;
  for (let spread = 0.24; spread < 0.5; spread += 0.04) {
    ctx.beginPath();
    ctx.moveTo(at.x, at.y);
    ctx.arc(at.x, at.y, reach, angle - spread, angle + spread);
    ctx.fill();
  }
}
