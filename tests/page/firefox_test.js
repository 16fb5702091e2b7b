// The page in a second browser.

const assert = require('node:assert/strict');
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const {after, before, test} = require('node:test');
const {pathToFileURL} = require('node:url');
const puppeteer = require('puppeteer-core');

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hasse-'));
const faults = [];
let browser;

before(async () => {
  browser = await puppeteer.launch({browser: 'firefox', executablePath: process.env.FIREFOX});
});

after(async () => {
  await browser.close();
  fs.rmSync(folder, {recursive: true});
  assert.deepEqual(faults, []);
});

function write(name, ...flags) {
  const garden = path.join(__dirname, '../../examples/samples/garden.gv');
  execFileSync(process.env.HASSE, ['--quiet', garden, ...flags, '-o', path.join(folder, name)]);
}

async function open(name) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => dialog.accept());
  await page.goto(pathToFileURL(path.join(folder, name)).href);
  return page;
}

const shown = (page, selector) => page.$$eval(selector, (shapes) => shapes.map((shape) => shape.getBoundingClientRect().toJSON()));
const places = (page) => page.$$eval('.node', (nodes) => nodes.map((node) => node.getAttribute('transform')));

async function centreOf(page, id) {
  const {x, y, width, height} = (await shown(page, '.dot'))[id];
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

async function drag(page, id, dx) {
  await page.bringToFront();
  const [x, y] = await centreOf(page, id);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y, {steps: 3});
  await page.mouse.up();
}

/** The driver answers the browser's own question unseen, so this asks the page. */
const asksBeforeLeaving = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', {cancelable: true})));

test('a box is dragged with its frame, leaving needs a confirmation, and undo restores both', async () => {
  write('drag.html');
  const page = await open('drag.html');
  const [[x], frames] = [await centreOf(page, 0), await shown(page, '.group rect')];
  await drag(page, 0, 150);
  assert.ok((await centreOf(page, 0))[0] > x + 100);
  assert.notDeepEqual(await shown(page, '.group rect'), frames);
  assert.ok(await asksBeforeLeaving(page));
  await page.click('#undo');
  assert.deepEqual(await shown(page, '.group rect'), frames);
  assert.ok(!await asksBeforeLeaving(page));
});

test('each tab keeps its edits and their history, and a new version sets them aside', async () => {
  write('tabs.html');
  const [page, other] = [await open('tabs.html'), await open('tabs.html')];
  await drag(page, 0, 30);
  const first = await places(page);
  await drag(page, 1, 30);
  const second = await places(page);
  await drag(other, 2, -40);
  await page.bringToFront();
  await page.reload();
  assert.deepEqual(await places(page), second);
  await page.click('#undo');
  assert.deepEqual(await places(page), first);
  write('tabs.html', '--sideways');
  await page.reload();
  assert.equal(await page.$eval('#set-aside', (notice) => notice.hidden), false);
});

test('a finger pans, and drags what it has tapped', async () => {
  write('touch.html');
  const page = await open('touch.html');
  // Firefox refuses the touches of the driver's own touchscreen, so these are given in WebDriver's terms.
  const swipe = ([x, y], dx) => page.mainFrame().browsingContext.performActions([{
    type: 'pointer',
    id: 'finger',
    parameters: {pointerType: 'touch'},
    actions: [{type: 'pointerMove', x, y}, {type: 'pointerDown', button: 0},
      {type: 'pointerMove', x: x + dx, y}, {type: 'pointerUp', button: 0}],
  }]);
  const [home, [x]] = [await places(page), await centreOf(page, 0)];
  await swipe(await centreOf(page, 0), 40);
  assert.deepEqual([await places(page), (await centreOf(page, 0))[0]], [home, x + 40]);
  await swipe(await centreOf(page, 0), 0);
  await swipe(await centreOf(page, 0), 40);
  assert.notEqual((await places(page))[0], home[0]);
});
