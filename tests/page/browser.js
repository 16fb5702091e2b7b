// What the browser tests share.

const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const {test} = require('node:test');
const {pathToFileURL} = require('node:url');
const assert = require('node:assert/strict');
const {chromium} = require('playwright-core');

const root = path.join(__dirname, '..', '..');

/** A test with a browser and a folder of its own. It fails if a page errs or asks the network. */
function browserTest(name, body, device = {viewport: {width: 1280, height: 900}}) {
  test(name, async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hasse-'));
    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM,
      args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
    });
    try {
      const page = await (await browser.newContext(device)).newPage();
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('dialog', (dialog) => {
        if (dialog.type() !== 'beforeunload') faults.push(dialog.message());
        return dialog.accept();
      });
      page.on('request', (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
      const file = (name) => path.join(folder, name);
      const hasse = (...words) => execFileSync(process.env.HASSE, ['--quiet', ...words], {cwd: folder});
      const open = (name) => page.goto(pathToFileURL(file(name)).href);
      await body({page, file, hasse, open});
      assert.deepEqual(faults, []);
    } finally {
      await browser.close();
      fs.rmSync(folder, {recursive: true});
    }
  });
}

async function centreOf(page, id) {
  const box = await page.locator(`.node[data-id="${id}"] .dot`).boundingBox();
  return [box.x + box.width / 2, box.y + box.height / 2];
}

async function drag(page, id, dx, dy) {
  const [x, y] = await centreOf(page, id);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, {steps: 4});
  await page.mouse.up();
}

async function save(page, kind, path) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(`#save-${kind}`)]);
  await download.saveAs(path);
  return fs.readFileSync(path, 'utf8');
}

/** A cross table in CSV whose concept lattice is the Boolean lattice with so many atoms. */
function booleanContext(atoms) {
  const cells = (g) => Array.from({length: atoms}, (_, m) => (g < 0 ? `m${m}` : g === m ? '' : 'x'));
  return Array.from({length: atoms + 1}, (_, row) => [`g${row}`, ...cells(row - 1)]).join('\n');
}

module.exports = {booleanContext, browserTest, centreOf, drag, root, save};
