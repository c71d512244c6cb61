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
 * @property {Record<string, Look>} things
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
 * @typedef {{id: string, name: string, icon: string, key: string, lit: boolean, clickable: boolean, active: boolean,
 *   ticksLeft: number, share: number, uses: string, targets: number[], outline: number}} Ability
 * @typedef {{id: string, name: string, icon: string, text: string, note: string}} Badge
 *
 * @typedef {object} Diver
 * @property {string} goal
 * @property {string} place
 * @property {string} prompt the menu that the game asks to have open
 * @property {number} points
 * @property {{id: number, name: string}} [prospect]
 * @property {{id: string, name: string, icon: string, ammunition: string, cooldown: number}} [weapon]
 * @property {Ability[]} abilities
 * @property {Badge[]} badges
 * @property {string[]} unearned the parts that must be crafted before they can be fitted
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
 * @property {Diver} diver
 *
 * @typedef {{id: number, at: Vec, angle: number}} Pose
 * @typedef {{offset: Vec, angle: number, present: boolean, subs: SubPose[]}} SubPose
 * @typedef {{part: string, shoulder: Vec, tip: Vec, held: boolean, model: string}} ArmPose
 * @typedef {Pose & {kind: string, light: number, subs: SubPose[], arms: ArmPose[]}} Vehicle
 * @typedef {Pose & {kind: string, size: number}} Creature
 * @typedef {Creature & {flying: boolean}} Thing
 * @typedef {Pose & {colour: number, blast: number}} Shot
 * @typedef {{form: "RING" | "BEAM" | "SPARKS" | "LABEL" | "SOUND", from: Vec, to: Vec, colour: number,
 *     text: string, lasts: {count: number}}} Effect
 *
 * @typedef {{number: number, mutator?: {name: string, description: string, placeholder: boolean},
 *   disaster?: {title: string, text: string, started: boolean}}} Dive
 *
 * @typedef {object} Frame
 * @property {number} tick
 * @property {boolean} paused
 * @property {Dive} dive
 * @property {Dashboard} [dashboard]
 * @property {Vehicle[]} vehicles
 * @property {Creature[]} creatures
 * @property {Thing[]} things
 * @property {Shot[]} shots
 * @property {{vehicle: number, name: string, present: boolean, depth: number, hull: number, energy: number}[]} crew
 * @property {{since: number, effect: Effect}[]} effects
 *
 * @typedef {{id: string, label: string, why: string}} Action
 * @typedef {{id: string, name: string, icon: string, text: string, badge: string, marked: boolean, progress: number,
 *   chips: {text: string, lacking: boolean}[], actions: Action[]}} Card
 * @typedef {{name: string, tabs: Tab[], cards: Card[]}} Tab
 * @typedef {{id: string, title: string, note: string, tabs: Tab[], actions: Action[]}} Menu
 *
 * @typedef {{type: string, from?: string, text: string}} Bulletin
 * @typedef {{chart?: Chart, rows?: Record<number, string>, frame?: Frame, menu?: Menu, bulletins: Bulletin[]}} Update
 * @typedef {{cause: string, text: string}} Door why the page has no place; the cause ASK means that it has yet to ask
 * @typedef {{name: string, password: string, secret: string}} Identity
 *
 * @typedef {{type: "steer", direction: Vec} | {type: "aim", offset: Vec}
 *     | {type: "button", slot: string, down: boolean} | {type: "alternate", slot: string}
 *     | {type: "key", key: string, down: boolean} | {type: "ability", id: string} | {type: "interact"}
 *   | {type: "open", menu: string} | {type: "pick", menu: string, action: string}
 *     | {type: "fit", slot: string, part: string} | {type: "board", kind: string}
 *     | {type: "join"} & Identity | {type: "say", line: string} | {type: "ping"}} Command
 * @typedef {(command: Command) => void} Send
 */

export const TICKS_PER_SECOND = 60;
