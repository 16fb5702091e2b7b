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
function browserTest(name, body) {
  test(name, async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hasse-'));
    const browser = await chromium.launch({
      executablePath: process.env.CHROMIUM,
      args: ['--disable-gpu', '--disable-quic', '--disable-background-networking'],
    });
    try {
      const page = await browser.newPage({viewport: {width: 1280, height: 900}});
      const faults = [];
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('dialog', (dialog) => faults.push(dialog.message()) && dialog.dismiss());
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

module.exports = {browserTest, root};
