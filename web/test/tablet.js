// Headless Chromium as a tablet, worked by touch alone.

import { execFileSync } from "node:child_process";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

import { chromium } from "playwright-core";

/** @typedef {[x: number, y: number]} Spot */

export class Tablet {
  /** What the page has thrown, or printed as an error. @type {string[]} */
  errors = [];

  /**
   * @param {import("playwright-core").BrowserContext} browser
   * @param {string} profile
   */
  constructor(browser, profile) {
    this.browser = browser;
    this.profile = profile;
    this.page = browser.pages()[0];
    this.page.on("pageerror", (error) => this.errors.push(String(error)));
    this.page.on("console", (line) => line.type() === "error" && this.errors.push(line.text()));
  }

  /** @param {{ width?: number, height?: number, density?: number, locale?: string }} [screen] */
  static async start({ width = 1280, height = 800, density = 1, locale = "en-GB" } = {}) {
    // With a profile of its own, since a private window installs no app.
    const profile = await mkdtemp(join(tmpdir(), "tablet-"));
    const browser = await chromium.launchPersistentContext(profile, {
      executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
      // A density that is only emulated does not reach the size of a canvas.
      args: ["--enable-unsafe-swiftshader", "--disable-quic", `--force-device-scale-factor=${density}`],
      viewport: { width, height },
      deviceScaleFactor: density,
      locale,
      hasTouch: true,
      isMobile: true,
    });
    browser.setDefaultTimeout(60_000);
    return new Tablet(browser, profile);
  }

  async close() {
    await this.browser.close();
    await rm(this.profile, { recursive: true });
  }

  /** @param {string} address */
  async open(address) {
    await this.page.goto(address);
    await this.#waitForEditor();
  }

  async reload() {
    await this.page.reload();
    await this.#waitForEditor();
  }

  /** The editor is one canvas, so what is tapped is known by its place. @param {Spot[]} spots */
  async tap(...spots) {
    for (const [x, y] of spots) {
      await this.page.touchscreen.tap(x, y);
      await this.#waitForFrames();
    }
  }

  /** @param {Spot} spot */
  async download(spot) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.tap(spot)]);
    return { name: download.suggestedFilename(), content: await readFile(await download.path()) };
  }

  /**
   * @param {Spot} spot
   * @param {string} name
   * @param {string} text
   */
  async upload(spot, name, text) {
    const [chooser] = await Promise.all([this.page.waitForEvent("filechooser"), this.tap(spot)]);
    await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(text) });
    await this.#waitForFrames();
  }

  /** The files in the browser's storage, by their paths. @returns {Promise<Record<string, string>>} */
  stored() {
    return this.page.evaluate(async () => {
      /** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
      const answer = (request) => new Promise((done) => (request.onsuccess = () => done(request.result)));
      const store = (await answer(indexedDB.open("cyclewright"))).transaction("files").objectStore("files");
      const [paths, texts] = await Promise.all([answer(store.getAllKeys()), answer(store.getAll())]);
      return Object.fromEntries(paths.map((path, index) => [path, texts[index]]));
    });
  }

  /** The browser's own button. */
  async goBack() {
    await this.page.evaluate(() => history.back());
    await this.#waitForFrames();
  }

  /** @param {string} key */
  async press(key) {
    await this.page.keyboard.press(key);
    await this.#waitForFrames();
  }

  /** Into the folder that CYCLEWRIGHT_SHOTS names, if it names one. @param {string} name */
  async shoot(name) {
    const folder = process.env.CYCLEWRIGHT_SHOTS;
    if (folder) await this.page.screenshot({ path: join(folder, `${name}.png`) });
  }

  async #waitForEditor() {
    await this.page.waitForSelector("#notice", { state: "hidden" });
    await this.#waitForFrames();
  }

  /** Longer than a double tap, too. */
  async #waitForFrames() {
    await sleep(600);
    await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  }
}
