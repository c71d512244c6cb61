/** @import {Chart, Creature} from "../protocol.js" */
import { posed } from "./brush.js";

const MOST_IMAGES = 500;
/** A picture is this many radii wide, which leaves room for fins and tails. */
const WIDTH = 3.2;
/** @type {Map<string, HTMLImageElement>} */
const images = new Map();

/**
 * Draws a creature's picture in place of its shapes. Returns false while the picture has not loaded.
 *
 * @param {CanvasRenderingContext2D} ctx
 * @param {Chart["sprites"][string]} sprite
 * @param {Creature} creature
 * @param {boolean} glowing a picture has no part that glows
 */
export function drawSprite(ctx, sprite, creature, glowing) {
  const west = Math.cos(creature.angle) < 0 && !sprite.mirrored;
  const image = imageAt(west ? sprite.west : sprite.east);
  if (!image.complete || image.naturalWidth === 0) {
    return false;
  }
  if (!glowing) {
    const width = WIDTH * sprite.radius;
    const height = (width * image.naturalHeight) / image.naturalWidth;
    posed(ctx, creature.at, creature.angle, () => {
      ctx.scale(west ? -1 : 1, 1);
      ctx.drawImage(image, -width / 2, -height / 2, width, height);
    });
  }
  return true;
}

/** @param {string} address */
function imageAt(address) {
  if (images.size > MOST_IMAGES) {
    images.clear();
  }
  const image = images.get(address) ?? Object.assign(new Image(), { src: address });
  images.set(address, image);
  return image;
}
