// Serves the built site on this computer, under a path as a project's pages are.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname } from "node:path";

export const SITE = new URL("../../dist/web/", import.meta.url);

/** @type {Record<string, string | undefined>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webmanifest": "application/manifest+json",
};

/** @returns {Promise<{ address: string, stop: () => void, renew: () => void }>} */
export async function serve() {
  let isRenewed = false;
  const server = createServer(async ({ url = "/" }, response) => {
    const name = url.endsWith("/") ? "index.html" : basename(url);
    let content = await readFile(new URL(name, SITE)).catch(() => undefined);
    if (isRenewed && ["index.html", "offline.js"].includes(name)) {
      content = Buffer.from(String(content).replace("<title>", "<title>New ").replace('VERSION = "', 'VERSION = "new '));
    }
    // Not to be kept, so that only the service worker can make it work offline.
    const headers = { "content-type": TYPES[extname(name)] ?? "text/plain", "cache-control": "no-store" };
    response.writeHead(content ? 200 : 404, headers).end(content);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  const stop = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${port}/shop/`, stop, renew: () => (isRenewed = true) };
}
