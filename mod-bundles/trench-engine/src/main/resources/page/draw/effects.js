/** @import {Effect, Shot, Vec} from "../protocol.js" */
/** @import {Stage} from "./brush.js" */
import { css } from "../colour.js";
import { halo, pathOf, posed, scatter } from "./brush.js";

const SPARKS = 8;
/** Browsers will not set type below a few pixels, so labels are drawn large and scaled down. */
const TYPE_SCALE = 1 / 20;

/** @type {Record<Effect["form"], (ctx: CanvasRenderingContext2D, effect: Effect, age: number, seed: number) => void>} */
const FORMS = {
  RING(ctx, { from, to, colour }, age) {
    ctx.beginPath();
    ctx.arc(from.x, from.y, Math.hypot(to.x - from.x, to.y - from.y) * (1 - (1 - age) ** 4), 0, 2 * Math.PI);
    ctx.fillStyle = css(colour, 0.1 * (1 - age));
    ctx.fill();
    ctx.strokeStyle = css(colour, 1 - age);
    ctx.lineWidth = 0.2;
    ctx.stroke();
  },

  BEAM(ctx, { from, to, colour }) {
    halo(ctx, to, 4, colour, 0.4);
    ctx.beginPath();
    ctx.moveTo(from.x, from.y);
    ctx.lineTo(to.x, to.y);
    for (const [width, rgb, alpha] of [
      [0.9, colour, 0.15],
      [0.35, colour, 0.8],
      [0.1, 0xffffff, 1],
    ]) {
      ctx.lineWidth = width;
      ctx.strokeStyle = css(rgb, alpha);
      ctx.stroke();
    }
  },

  SPARKS(ctx, { from, colour }, age, seed) {
    ctx.fillStyle = css(colour, 1 - age);
    for (let spark = 0; spark < SPARKS; spark++) {
      const angle = scatter(seed, spark) * 2 * Math.PI;
      const distance = (0.3 + Math.sqrt(age)) * (0.6 + 2 * scatter(spark, seed));
      ctx.fillRect(from.x + Math.cos(angle) * distance, from.y + Math.sin(angle) * distance, 0.2, 0.2);
    }
  },

  SOUND() {},

  LABEL(ctx, { from, colour, text }, age) {
    drawWords(ctx, { x: from.x, y: from.y - 1 - 3 * age }, text, css(colour, 1 - age ** 3));
  },
};

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {Vec} at
 * @param {string} text
 * @param {string} colour
 */
export function drawWords(ctx, at, text, colour) {
  posed(ctx, at, 0, () => {
    ctx.scale(TYPE_SCALE, TYPE_SCALE);
    ctx.font = "bold 18px system-ui, sans-serif";
    ctx.textAlign = "center";
    ctx.fillStyle = colour;
    ctx.fillText(text, 0, 0);
  });
}

/**
 * @param {Stage} stage
 * @param {{since: number, effect: Effect}} shown
 */
export function drawEffect({ ctx, tick }, { since, effect }) {
  const age = Math.max(0, Math.min(1, (tick - since) / effect.lasts.count));
  FORMS[effect.form](ctx, effect, age, since + Math.round(effect.from.x * 31 + effect.from.y));
}

/**
 * @param {Stage} stage
 * @param {Shot} shot
 */
export function drawShot({ ctx }, { at, angle, colour, blast }) {
  const size = blast > 0 ? 1 : 0.6;
  halo(ctx, at, 3 * size, colour, 0.4);
  posed(ctx, at, angle, () => {
    ctx.scale(size, size);
    ctx.fillStyle = css(0xd8f3ff, 0.3);
    ctx.fill(pathOf("M-.6 -.18L-5 0L-.6 .18Z"));
    ctx.fillStyle = css(colour);
    ctx.fill(pathOf("M-.9 -.4L-.5 -.22H.5Q1.1 0 .5 .22H-.5L-.9 .4Z"));
  });
}
