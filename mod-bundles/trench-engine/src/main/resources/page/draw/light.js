/** @import {Vehicle} from "../protocol.js" */
/** @import {Stage} from "./brush.js" */
import { css } from "../colour.js";
import { byDepth, halo, posed } from "./brush.js";

const PIXELS_PER_METRE = 4;
const DEEPEST_DARK = 0.93;
const BEAM_PIXELS = 256;
const LAMP = 0xfff3c9;

/** Darkness that grows with depth, and the lamps that cut into it. It is soft, so it is drawn small and stretched. */
export class Light {
  #canvas = document.createElement("canvas");
  #beam = paintBeam();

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
      this.#shine(ctx, vehicle, 1);
      ctx.globalCompositeOperation = "source-over";
      this.#shine(ctx, vehicle, 0.16);
    }
    stage.ctx.drawImage(this.#canvas, left, top, width, height);
  }

  /**
   * @param {CanvasRenderingContext2D} ctx
   * @param {Vehicle} vehicle
   * @param {number} strength
   */
  #shine(ctx, { at, angle, light }, strength) {
    const reach = light * 1.25;
    posed(ctx, at, angle, () => {
      ctx.globalAlpha = strength;
      ctx.drawImage(this.#beam, 0, -reach / 2, reach, reach);
    });
  }
}

/** @param {number} depth */
function darkness(depth) {
  return DEEPEST_DARK * (1 - Math.exp(-Math.max(0, depth - 10) / 95));
}

/** A soft cone of lamplight, pointing east from the middle of its left edge. */
function paintBeam() {
  const canvas = Object.assign(document.createElement("canvas"), { width: BEAM_PIXELS, height: BEAM_PIXELS });
  const ctx = canvas.getContext("2d");
  if (ctx) {
    const sweep = ctx.createConicGradient(Math.PI, 0, BEAM_PIXELS / 2);
    [0.42, 0.47, 0.53, 0.58].forEach((turn, index) => sweep.addColorStop(turn, css(LAMP, index % 3 === 0 ? 0 : 1)));
    const fade = ctx.createRadialGradient(0, BEAM_PIXELS / 2, 0, 0, BEAM_PIXELS / 2, BEAM_PIXELS);
    fade.addColorStop(0.3, css(LAMP));
    fade.addColorStop(1, css(LAMP, 0));
    for (const gradient of [sweep, fade]) {
      ctx.fillStyle = gradient;
      ctx.fillRect(0, 0, BEAM_PIXELS, BEAM_PIXELS);
      ctx.globalCompositeOperation = "destination-in";
    }
  }
  return canvas;
}
