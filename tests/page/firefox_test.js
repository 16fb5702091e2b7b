// The page in a second browser.

const assert = require('node:assert/strict');
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const {test} = require('node:test');
const {pathToFileURL} = require('node:url');
const puppeteer = require('puppeteer-core');

test('in Firefox a box is dragged with its frame, and undone', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hasse-'));
  const file = path.join(folder, 'a.html');
  execFileSync(process.env.HASSE, ['--quiet', path.join(__dirname, '../../examples/samples/garden.gv'), '-o', file]);
  const browser = await puppeteer.launch({browser: 'firefox', executablePath: process.env.FIREFOX});
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    await page.goto(pathToFileURL(file).href);
    const shown = (selector) => page.$$eval(selector, (shapes) => shapes.map((shape) => shape.getBoundingClientRect().toJSON()));
    const [before, frames] = [await shown('.dot'), await shown('.group rect')];
    const {x, y, width, height} = before[0];
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 150, y + height / 2, {steps: 3});
    await page.mouse.up();
    assert.ok((await shown('.dot'))[0].x > x + 100);
    assert.notDeepEqual(await shown('.group rect'), frames);
    assert.equal(await page.$eval('#unsaved', (mark) => mark.hidden), false);
    await page.click('#undo');
    assert.deepEqual(await shown('.group rect'), frames);
    assert.deepEqual(faults, []);
  } finally {
    await browser.close();
    fs.rmSync(folder, {recursive: true});
  }
});
