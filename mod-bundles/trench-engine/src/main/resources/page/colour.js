/**
 * @param {number} rgb as 0xRRGGBB
 * @param {number} [alpha]
 */
export function css(rgb, alpha = 1) {
  return `rgb(${rgb >> 16} ${(rgb >> 8) & 255} ${rgb & 255} / ${alpha})`;
}

/**
 * The colour at a depth, blended from the two stops around it.
 *
 * @param {[depth: number, rgb: number][]} stops from shallow to deep
 * @param {number} depth
 */
export function atDepth(stops, depth) {
  const [top, upper] = stops.findLast(([stop]) => stop <= depth) ?? stops[0];
  const [bottom, lower] = stops.find(([stop]) => stop > depth) ?? [Infinity, upper];
  const part = bottom > top ? (depth - top) / (bottom - top) : 0;
  /** @param {number} shift */
  const channel = (shift) => Math.round(((upper >> shift) & 255) * (1 - part) + ((lower >> shift) & 255) * part) << shift;
  return channel(16) | channel(8) | channel(0);
}
