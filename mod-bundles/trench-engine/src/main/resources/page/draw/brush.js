/** @import {Look, Vec} from "../protocol.js" */
import { css } from "../colour.js";

/**
 * The canvas, set up so that it is drawn on in metres, and the part of the sea that it shows.
 *
 * @typedef {object} Stage
 * @property {CanvasRenderingContext2D} ctx
 * @property {Vec} middle
 * @property {number} left
 * @property {number} top
 * @property {number} width
 * @property {number} height
 * @property {number} tick
 */

const MOST_PATHS = 2000;
/** @type {Map<string, Path2D>} */
const paths = new Map();

/** @param {string} data */
export function pathOf(data) {
  if (paths.size > MOST_PATHS) {
    paths.clear();
  }
  const path = paths.get(data) ?? new Path2D(data);
  paths.set(data, path);
  return path;
}

/**
 * A repeatable number from 0 to 1 for two whole numbers.
 *
 * @param {number} a
 * @param {number} b
 */
export function scatter(a, b) {
  const mixed = Math.imul(Math.imul(a, 0x2f6b4c1d) ^ Math.imul(b + 77, 0x5ac3e97b), 0x3d4d51cb);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x6b2f9a35) >>> 8) / 2 ** 24;
}

/**
 * Draws at a place and an angle. What points west is mirrored, so that it stays the right way up.
 *
 * @param {CanvasRenderingContext2D} ctx
 * @param {Vec} at
 * @param {number} angle
 * @param {() => void} draw
 */
export function posed(ctx, at, angle, draw) {
  ctx.save();
  ctx.translate(at.x, at.y);
  ctx.rotate(angle);
  ctx.scale(1, Math.cos(angle) < 0 ? -1 : 1);
  draw();
  ctx.restore();
}

/**
 * @param {CanvasRenderingContext2D} ctx
 * @param {Look["shapes"]} shapes
 */
export function fillShapes(ctx, shapes) {
  for (const shape of shapes) {
    ctx.fillStyle = css(shape.colour);
    ctx.fill(pathOf(shape.path));
  }
}

/**
 * A soft spot of light.
 *
 * @param {CanvasRenderingContext2D} ctx
 * @param {Vec} at
 * @param {number} radius
 * @param {number} colour
 * @param {number} strength
 */
export function halo(ctx, at, radius, colour, strength) {
  const fade = ctx.createRadialGradient(at.x, at.y, 0, at.x, at.y, radius);
  fade.addColorStop(0, css(colour, strength));
  fade.addColorStop(0.45, css(colour, strength * 0.4));
  fade.addColorStop(1, css(colour, 0));
  ctx.fillStyle = fade;
  ctx.fillRect(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
}

/**
 * A gradient from the top of the stage to its bottom.
 *
 * @param {Stage} stage
 * @param {(depth: number) => string} colourAt
 */
export function byDepth({ ctx, top, height }, colourAt) {
  const gradient = ctx.createLinearGradient(0, top, 0, top + height);
  for (const part of [0, 0.25, 0.5, 0.75, 1]) {
    gradient.addColorStop(part, colourAt(top + height * part));
  }
  return gradient;
}
