// The built site in a tablet's browser. Run web/build.sh and `cargo build` first.

import assert from "node:assert/strict";
import { test } from "node:test";

import { strFromU8, unzipSync } from "fflate";

import * as desktop from "./desktop.js";
import { serve } from "./site.js";
import { Tablet } from "./tablet.js";

/**
 * At 1280 x 800, in English. With CYCLEWRIGHT_SHOTS=DIR each test leaves its last picture, to find new places in.
 * @satisfies {Record<string, import("./tablet.js").Spot>}
 */
const AT = {
  open: [88, 30], save: [140, 30], export: [1098, 30], transfer: [1185, 30], back: [33, 33],
  coverTurning: [180, 290], coverGroove: [180, 535], duplicate: [50, 712], add: [175, 762], peck: [440, 515],
  key0: [105, 755], keyPoint: [167, 755], key7: [43, 570], key5: [105, 631],
  firstProject: [240, 265], accept: [943, 631], fromDevice: [688, 631], discard: [588, 443],
  contourTile: [931, 165], fromDxf: [1098, 30], done: [1218, 30],
  downloadProject: [240, 260], plain: [640, 400], macrosAgain: [240, 296], exportGallery: [240, 565],
};

/**
 * @param {string} name
 * @param {(tablet: Tablet, site: Awaited<ReturnType<typeof serve>>) => Promise<void>} steps
 * @param {Parameters<typeof Tablet.start>[0]} [screen]
 */
function onTablet(name, steps, screen) {
  test(name, async () => {
    const [site, tablet] = [await serve(), await Tablet.start(screen)];
    try {
      await tablet.open(site.address);
      await steps(tablet, site);
      assert.deepEqual(tablet.errors, []);
    } finally {
      await tablet.shoot(name.split(" ").slice(0, 4).join("-"));
      site.stop();
      await tablet.close();
    }
  });
}

/** A second groove after the cover's first, with a peck of 0.75. @param {Tablet} tablet */
async function enterGroove(tablet) {
  await tablet.tap(AT.coverGroove, AT.duplicate, AT.peck);
  // The tablet's own keyboard stays away.
  assert.equal(await tablet.page.evaluate(() => document.activeElement?.getAttribute("inputmode")), "none");
  await tablet.tap(AT.key0, AT.keyPoint, AT.key7, AT.key5);
}

/** Escape closes the reminder to install the gallery. @param {Tablet} tablet */
async function exported(tablet) {
  const { content } = await tablet.download(AT.export);
  await tablet.press("Escape");
  return String(content);
}

/** @param {string} project */
function assertHasGroove(project) {
  const [{ transitions }, cover] = [JSON.parse(project), JSON.parse(desktop.example("cover"))];
  assert.equal(transitions.length, cover.transitions.length + 1);
  assert.deepEqual([transitions[8].cycle, transitions[8].fields.peck], ["GROOVING", 0.75]);
}

onTablet("a transition outlasts a reload, and the downloads are the desktop's", async (tablet) => {
  await enterGroove(tablet);
  await tablet.reload();
  const program = await exported(tablet);
  await tablet.tap(AT.transfer);
  const project = String((await tablet.download(AT.downloadProject)).content);
  assertHasGroove(project);
  assert.equal(program, desktop.program(project, "fanuc-lathe"));

  const gallery = await tablet.download(AT.exportGallery);
  const files = Object.entries(unzipSync(gallery.content)).map(([name, bytes]) => [name, strFromU8(bytes)]);
  assert.deepEqual(Object.fromEntries(files), desktop.gallery("fanuc-lathe"));
  assert.equal(gallery.name, "fanuc-lathe-gallery.zip");
});

onTablet("it can be installed, and opens a saved project offline", async (tablet, site) => {
  await tablet.page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  const browser = await tablet.browser.newCDPSession(tablet.page);
  assert.deepEqual((await browser.send("Page.getInstallabilityErrors")).installabilityErrors, []);
  await enterGroove(tablet);
  await tablet.tap(AT.save, AT.accept);
  const project = (await tablet.stored())["/Projects/cover.cycles.json"];
  assertHasGroove(project);

  site.stop();
  await tablet.reload();
  await tablet.tap(AT.back);
  assert.equal(await exported(tablet), desktop.program(project, "fanuc-lathe"));
});

onTablet("a new version takes over once the app has been closed", async (tablet, site) => {
  await tablet.page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  site.renew();
  await tablet.reload();
  await tablet.page.evaluate(async () => {
    const app = await (await navigator.serviceWorker.ready).update();
    while (!app.waiting) await new Promise((later) => setTimeout(later, 200));
  });
  assert.equal(await tablet.page.title(), "Cyclewright");
  await tablet.page.goto("about:blank");
  await tablet.page.waitForTimeout(3000);
  await tablet.open(site.address);
  assert.equal(await tablet.page.title(), "New Cyclewright");
  assert.equal((await tablet.page.evaluate(() => caches.keys())).length, 1);
});

onTablet("every example opens from a file, and gives the desktop's macro calls and plain G-code", async (tablet) => {
  const examples = { lathe: ["cover", "shaft", "flange", "nipple", "handle"], mill: ["plate", "cradle"] };
  let isUnsaved = false;
  for (const [kind, names] of Object.entries(examples)) {
    for (const name of names) {
      const project = desktop.example(name);
      await tablet.tap(AT.open, ...(isUnsaved ? [AT.discard] : []));
      await tablet.upload(AT.fromDevice, `деталь ${name}.cycles.json`, project);
      isUnsaved = true;
      for (const flags of [[], ["--plain"]]) {
        const program = await exported(tablet);
        assert.equal(program, desktop.program(project, `fanuc-${kind}`, ...flags), `${name} ${flags}`);
        await tablet.tap(AT.transfer, flags.length ? AT.macrosAgain : AT.plain, AT.back);
      }
    }
  }
});

onTablet("a program from the control opens as its project", async (tablet) => {
  const program = desktop.program(desktop.example("shaft"), "fanuc-lathe");
  await tablet.tap(AT.open);
  await tablet.upload(AT.fromDevice, "O0001", program);
  assert.equal(await exported(tablet), program);
});

onTablet("a contour comes from a DXF file", async (tablet) => {
  const lines = [[0, 0, 0, 11], [0, 11, -17, 11]].map(([x, y, toX, toY]) => [0, "LINE", 10, x, 20, y, 11, toX, 21, toY]);
  const header = [0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1015", 9, "$INSUNITS", 70, 4, 0, "ENDSEC"];
  const drawing = [...header, 0, "SECTION", 2, "ENTITIES", ...lines.flat(), 0, "ENDSEC", 0, "EOF", ""].join("\n");
  await tablet.tap(AT.coverTurning, AT.add, AT.contourTile);
  await tablet.upload(AT.fromDxf, "step.dxf", drawing);
  await tablet.tap(AT.done, AT.done, AT.transfer);
  const { transitions } = JSON.parse(String((await tablet.download(AT.downloadProject)).content));
  assert.match(JSON.stringify(transitions[4]), /"x":22,"z":-17/);
});

onTablet("a full storage makes leaving ask, and catches up once there is room", async (tablet, site) => {
  const [browser, origin] = [await tablet.browser.newCDPSession(tablet.page), new URL(site.address).origin];
  await browser.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  // The browser looks at the limit anew only after a while.
  await tablet.page.waitForTimeout(31_000);
  await enterGroove(tablet);
  await tablet.tap(AT.save, AT.accept);
  assert.equal((await tablet.stored())["/Projects/cover.cycles.json"], undefined);
  await tablet.shoot("full-storage");
  const asking = tablet.page.waitForEvent("dialog");
  await tablet.page.evaluate(() => void setTimeout(() => location.reload()));
  await (await asking).dismiss();
  await tablet.tap(AT.transfer);
  assertHasGroove(String((await tablet.download(AT.downloadProject)).content));

  await browser.send("Storage.overrideQuotaForOrigin", { origin });
  await tablet.page.waitForTimeout(7000);
  assertHasGroove((await tablet.stored())["/Projects/cover.cycles.json"]);
});

onTablet("the storage holds hundreds of megabytes", async (tablet) => {
  /** @param {boolean} isWriting */
  const letters = (isWriting) =>
    tablet.page.evaluate(async (isWriting) => {
      /** @type {typeof import("../site/files.js")} */
      const files = await import(new URL("files.js", location.href).href);
      const paths = [1, 2, 3, 4, 5, 6].map((number) => `/Projects/${number}.cl`);
      // The browser would pack a text that repeats itself soon.
      const noise = Array.from({ length: 100_000 }, () => Math.random().toFixed(8)).join("");
      if (isWriting) paths.forEach((path) => files.write(path, noise.repeat(50)));
      return paths.reduce((sum, path) => sum + (files.read(path)?.length ?? 0), 0);
    }, isWriting);
  await letters(true);
  await tablet.page.waitForTimeout(5000);
  await tablet.reload();
  assert.equal(await letters(false), 300e6);
});

onTablet("the first release's files move out of local storage, and open", async (tablet) => {
  const [path, project] = ["/Projects/old.cycles.json", desktop.firstRelease("shaft")];
  const files = { [path]: project, "/.cyclewright/machines/note.txt": "mine" };
  await tablet.page.evaluate((files) => {
    Object.entries(files).forEach(([path, text]) => localStorage.setItem(`cyclewright:${path}`, text));
  }, files);
  await tablet.reload();
  const stored = await tablet.stored();
  assert.deepEqual({ ...stored, ...files }, stored);
  assert.equal(await tablet.page.evaluate(() => localStorage.length), 0);
  await tablet.reload();
  await tablet.tap(AT.firstProject);
  assert.equal(await exported(tablet), desktop.program(project, "fanuc-lathe"));
});

onTablet("the browser's Back goes back a page", async (tablet) => {
  for (let round = 0; round < 2; round += 1) {
    await tablet.tap(AT.transfer);
    await tablet.goBack();
    assert.equal(await exported(tablet), desktop.program(desktop.example("cover"), "fanuc-lathe"));
  }
});

onTablet("a second tab waits until the first is closed", async (tablet, site) => {
  const first = tablet.page;
  tablet.page = await tablet.browser.newPage();
  await tablet.page.goto(site.address);
  await tablet.page.getByText("open in another tab").waitFor();
  await first.close();
  await tablet.page.waitForSelector("#notice", { state: "hidden" });
});

onTablet(
  "a small sharp screen shows the whole window",
  async (tablet) => {
    const size = await tablet.page.$eval("canvas", (canvas) => [canvas.clientWidth, canvas.width]);
    assert.deepEqual(size, [780, 1560]);
  },
  { width: 744, height: 1133, density: 2, locale: "ru-RU" },
);
