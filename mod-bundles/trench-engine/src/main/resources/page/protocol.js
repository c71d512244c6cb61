/**
 * What the server sends, and what it takes. Lengths are metres, angles radians and colours 0xRRGGBB.
 *
 * @typedef {{x: number, y: number}} Vec
 * @typedef {{shapes: {path: string, colour: number, glows: boolean}[]}} Look
 * @typedef {{blocks: {at: Vec, block: {look: Look}}[], subs: {blueprint: Blueprint}[]}} Blueprint
 * @typedef {{id: string, name: string, description: string, type: string, icon: string, colour: number}} Part
 *
 * @typedef {object} Chart
 * @property {number} cell
 * @property {{id: string, name: string, colour: number}[]} ores
 * @property {Record<string, Look>} creatures
 * @property {{id: string, name: string, blueprint: Blueprint}[]} vehicles
 * @property {Part[]} parts
 * @property {Record<string, {east: string, west: string, mirrored: boolean, radius: number}>} sprites
 * @property {Record<string, string>} sounds
 * @property {Record<string, string>} hud
 *
 * @typedef {{name: string, part: string, placeholder: boolean, held: boolean, on: boolean, charge: number,
 *     cooldown: number}} Slot
 * @typedef {{id: string, name: string, icon: string, stacks: number, ticksLeft: number, placeholder: boolean}} Buff
 *
 * @typedef {object} Dashboard
 * @property {number} id
 * @property {string} kind
 * @property {boolean} placeholder
 * @property {Vec} position
 * @property {number} depth
 * @property {number} energy
 * @property {number} hull
 * @property {{mod: string, output: number}} power
 * @property {Record<string, number>} stats
 * @property {Slot[]} slots
 * @property {Slot[]} arms
 * @property {Buff[]} buffs
 * @property {Record<string, number>} cargo
 *
 * @typedef {{id: number, at: Vec, angle: number}} Pose
 * @typedef {{offset: Vec, angle: number, present: boolean, subs: SubPose[]}} SubPose
 * @typedef {{part: string, shoulder: Vec, tip: Vec, held: boolean, model: string}} ArmPose
 * @typedef {Pose & {kind: string, light: number, subs: SubPose[], arms: ArmPose[]}} Vehicle
 * @typedef {Pose & {kind: string}} Creature
 * @typedef {Pose & {colour: number, blast: number}} Shot
 * @typedef {{form: "RING" | "BEAM" | "SPARKS" | "LABEL" | "SOUND", from: Vec, to: Vec, colour: number,
 *     text: string, lasts: {count: number}}} Effect
 *
 * @typedef {{number: number, mutator?: {name: string, description: string, placeholder: boolean}}} Dive
 *
 * @typedef {object} Frame
 * @property {number} tick
 * @property {boolean} paused
 * @property {Dive} dive
 * @property {Dashboard} [dashboard]
 * @property {Vehicle[]} vehicles
 * @property {Creature[]} creatures
 * @property {Shot[]} shots
 * @property {{since: number, effect: Effect}[]} effects
 *
 * @typedef {{type: string, text: string}} Bulletin
 * @typedef {{chart?: Chart, rows: Record<number, string>, frame: Frame, bulletins: Bulletin[]}} Update
 *
 * @typedef {{type: "steer", direction: Vec} | {type: "aim", offset: Vec}
 *     | {type: "button", slot: string, down: boolean} | {type: "alternate", slot: string}
 *     | {type: "key", key: string, down: boolean}
 *     | {type: "fit", slot: string, part: string} | {type: "board", kind: string}} Command
 * @typedef {(command: Command) => void} Send
 */

export const TICKS_PER_SECOND = 60;
