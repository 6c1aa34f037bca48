// Times the start and a keystroke in headless Chromium, as benches/editor.rs does on a PC. Run web/build.sh first.

import { readFileSync, readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { brotliCompressSync, gzipSync } from "node:zlib";

import { SITE, serve } from "./site.js";
import { Tablet } from "./tablet.js";

const EVENTS = 60;
/** A quick typist's, in milliseconds. */
const PAUSE = 100;
/** Long enough for the simulation to run between two keys. */
const LONG_PAUSE = 2500;

/** @typedef {{ keys: number[], frames: number[], turns: number[] }} Times */

/** Runs in the page before the editor does, and notes how long each of its callbacks takes. */
function watch() {
  /** @type {Times} */
  const times = { keys: [], frames: [], turns: [] };
  Object.assign(window, { times });
  /** @param {number[]} list @param {Function} work */
  const timed = (list, work) => (/** @type {unknown[]} */ ...given) => {
    const start = performance.now();
    work(...given);
    // Behind the work that it has queued.
    queueMicrotask(() => list.push(performance.now() - start));
  };
  const scheduler = Reflect.get(window, "scheduler");
  const [listen, nextFrame, post] = [EventTarget.prototype.addEventListener, requestAnimationFrame, scheduler.postTask];
  /**
   * @param {string} name
   * @param {EventListenerOrEventListenerObject | null} work
   * @param {AddEventListenerOptions | boolean} [options]
   */
  EventTarget.prototype.addEventListener = function (name, work, options) {
    const isKey = name === "keydown" && this instanceof HTMLElement && typeof work === "function";
    listen.call(this, name, isKey ? timed(times.keys, work) : work, options);
  };
  window.requestAnimationFrame = (work) => nextFrame(timed(times.frames, work));
  scheduler.postTask = (/** @type {Function} */ work, /** @type {unknown} */ options) =>
    post.call(scheduler, timed(times.turns, work), options);
}

/** @param {number[]} times @param {number} share */
const at = (times, share) => ([...times].sort((a, b) => a - b)[Math.floor((times.length - 1) * share)] ?? NaN).toFixed(1);

/**
 * The last digit of `0.8` and `0.85` comes and goes.
 * @param {Tablet} tablet
 * @param {number} count
 * @param {number} pause
 * @returns {Promise<Times>}
 */
async function type(tablet, count, pause) {
  const taken = () =>
    tablet.page.evaluate(() => {
      const { keys, frames, turns } = /** @type {Times} */ (Reflect.get(window, "times"));
      return { keys: keys.splice(0), frames: frames.splice(0), turns: turns.splice(0) };
    });
  await taken();
  for (let done = 0; done < count; done += 1) {
    await tablet.page.keyboard.press(done % 2 === 0 ? "5" : "Backspace");
    await sleep(pause);
  }
  return taken();
}

const [site, tablet] = [await serve(), await Tablet.start()];
await tablet.page.addInitScript(watch);
await tablet.page.goto(site.address);
await tablet.page.waitForSelector("#notice", { state: "hidden" });
const start = await tablet.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now())))));
console.log(`Start, from this computer to the first frame: ${Math.round(start)} ms`);

/** @type {[string, import("./tablet.js").Spot[]][]} */
const FIELDS = [["the cover's cone", [[180, 415], [650, 565]]], ["the same in 3D", [[812, 290], [650, 565]]]];
for (const [name, spots] of FIELDS) {
  await tablet.tap(...spots);
  await tablet.page.keyboard.type("0.8");
  await sleep(LONG_PAUSE);
  const [quick, slow] = [await type(tablet, EVENTS, PAUSE), await type(tablet, 8, LONG_PAUSE)];
  await tablet.shoot(name);
  console.log(`Keystroke, ${name}: handled ${at(quick.keys, 0.5)} ms, 9 in 10 ${at(quick.keys, 0.9)}; a frame ${at(quick.frames, 0.5)}`);
  const turns = slow.turns.filter((time) => time > 1);
  console.log(`  ${turns.length} turns of the simulation: median ${at(turns, 0.5)} ms, 9 in 10 ${at(turns, 0.9)}, longest ${at(turns, 1)}`);
}
site.stop();
await tablet.close();

const files = readdirSync(SITE).filter((name) => name !== "LICENCES.txt").map((name) => readFileSync(new URL(name, SITE)));
for (const [name, pack] of Object.entries({ plain: (/** @type {Buffer} */ file) => file, gzip: gzipSync, Brotli: brotliCompressSync })) {
  console.log(`Download, ${name}: ${(files.reduce((sum, file) => sum + pack(file).length, 0) / 1e6).toFixed(1)} MB`);
}
