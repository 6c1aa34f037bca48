// Starts the editor, and speaks for it while it does not run.

import * as files from "./files.js";
import { TEXTS } from "./texts.js";

/** The editor's smallest window, as in ui/main.slint. */
const LEAST = { width: 780, height: 620 };
/** A page that is reloaded lets go of its lock sooner than this, in milliseconds. */
const PATIENCE = 1500;

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} text */
function show(text) {
  element("text").textContent = text;
  element("notice").hidden = false;
}

/**
 * @param {string} text
 * @param {unknown} [cause]
 */
function fail(text, cause) {
  show(text);
  element("cause").textContent ||= cause === undefined ? "" : String(cause);
  element("restart").textContent = TEXTS.restart;
  element("restart").hidden = false;
}

/** A tablet that is smaller than the window shows all of it, smaller. */
function fitScreen() {
  if (!visualViewport) return;
  const [width, height] = [visualViewport.width, visualViewport.height].map((side) => side * (visualViewport?.scale ?? 1));
  const scale = Math.min(1, width / LEAST.width, height / LEAST.height).toFixed(3);
  const content = `initial-scale=${scale}, minimum-scale=${scale}, maximum-scale=${scale}`;
  document.querySelector("meta[name=viewport]")?.setAttribute("content", content);
}

/**
 * Two pages would each take the other's unsaved work for that of a lost one.
 * @returns {Promise<void>}
 */
function waitUntilAlone() {
  if (!navigator.locks) return Promise.resolve();
  const timer = setTimeout(() => show(TEXTS.elsewhere), PATIENCE);
  return new Promise((resolve) => {
    const goOn = () => {
      clearTimeout(timer);
      resolve();
    };
    const holdForEver = () => new Promise(goOn);
    navigator.locks.request("cyclewright", holdForEver).catch(goOn);
  });
}

/** The editor is one page to the browser, so it keeps one step of history for Back to use up. */
function catchBack() {
  const arm = () => history.state?.isEditor || history.pushState({ isEditor: true }, "");
  // A browser passes over a step that was added before the user did anything.
  ["pointerup", "keydown"].forEach((event) => addEventListener(event, arm, { capture: true }));
  addEventListener("popstate", () => {
    if (history.state?.isEditor) return;
    const hasStepped = !dispatchEvent(new Event("cyclewright-back", { cancelable: true }));
    if (hasStepped) history.forward();
    else history.back();
  });
}

async function start() {
  if (!document.createElement("canvas").getContext("webgl2")) return fail(TEXTS.noGraphics);
  // Only a site with HTTPS has these. Without them the editor still runs, but not offline.
  navigator.serviceWorker?.register("offline.js").catch(console.error);
  navigator.storage?.persist?.().catch(console.error);
  await waitUntilAlone();
  show(TEXTS.loading);
  await files.load();
  try {
    await (await import("./editor.js")).default();
  } catch (error) {
    // That is how the window's event loop hands over to the browser's.
    if (!String(error).includes("exceptions for control flow")) throw error;
  }
  element("notice").hidden = element("restart").hidden;
}

show(TEXTS.loading);
fitScreen();
// Not on every resize: the tablet's keyboard would shrink the editor.
screen.orientation?.addEventListener("change", () => setTimeout(fitScreen, 300));
element("restart").addEventListener("click", () => location.reload());
addEventListener("cyclewright-stopped", () => fail(TEXTS.stopped));
addEventListener("beforeunload", (event) => {
  dispatchEvent(new Event("cyclewright-leaving"));
  files.flush();
  if (files.isAtRisk()) event.preventDefault();
});
catchBack();
start().catch((error) => element("restart").hidden && fail(TEXTS.notLoaded, error));
