const assert = require('node:assert/strict');
const fs = require('node:fs');
const {browserTest, root} = require('./browser.js');

const sample = `${root}/examples/samples/quadrilaterals.cxt`;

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

/** Opens the sample's page. */
async function begin({page, file, hasse, open}) {
  hasse(sample, '-o', 'a.html', '-o', 'a.json');
  await open('a.html');
  const drawing = JSON.parse(fs.readFileSync(file('a.json')));
  const kite = drawing.nodes.find((node) => node.objects.includes('kite')).id;
  return {drawing, kite, saved: async () => JSON.parse(await save(page, 'json', file('saved.json')))};
}

browserTest('pointing, selecting and searching', async (tools) => {
  const {page} = tools;
  const {kite} = await begin(tools);
  await page.mouse.move(...await centreOf(page, kite));
  assert.deepEqual(await page.locator('#details .objects li').allTextContents(), ['kite', 'rhombus', 'square']);
  assert.deepEqual(await page.locator('#details .attributes li').allTextContents(),
                   ['diagonals perpendicular', 'has incircle', 'mirror axis']);
  assert.deepEqual([await page.locator('.node.up').count(), await page.locator('.node.down').count()], [3, 3]);
  await page.mouse.click(...await centreOf(page, kite));
  await page.mouse.move(5, 500);
  assert.equal(await page.locator('.node.up').count(), 3);
  await page.keyboard.press('Escape');
  assert.equal(await page.locator('.node.up').count(), 0);
  await page.fill('#search', 'TRAPEZ');
  assert.equal(await page.locator('.node.match').count(), 2);
});

browserTest('zooming and panning', async (tools) => {
  const {page} = tools;
  const {kite} = await begin(tools);
  const [x, y] = await centreOf(page, kite);
  await page.mouse.move(5, 500);
  await page.mouse.down();
  await page.mouse.move(45, 500, {steps: 3});
  await page.mouse.up();
  assert.ok(Math.abs((await centreOf(page, kite))[0] - x - 40) < 1);
  const size = async () => (await page.locator('.dot').first().boundingBox()).width;
  const before = await size();
  await page.click('#zoom-in');
  assert.ok(await size() > 1.3 * before);
  await page.click('#fit');
  const [backX, backY] = await centreOf(page, kite);
  assert.ok(Math.hypot(backX - x, backY - y) < 1);
});

browserTest('a drag stops at the invariant, is saved, reopens, and is undone', async (tools) => {
  const {page, file, hasse} = tools;
  const {drawing, kite, saved} = await begin(tools);
  await drag(page, kite, 37, -400);
  const moved = await saved();
  assert.ok(moved.nodes[kite].y > drawing.nodes[kite].y);
  assert.ok(moved.edges.every(([a, b]) => moved.nodes[a].y < moved.nodes[b].y));
  assert.deepEqual(JSON.parse(hasse('saved.json', '--to', 'json')), moved);
  assert.match(await save(page, 'svg', file('saved.svg')), /^<svg[^>]*xmlns=.*>kite</s);
  await page.keyboard.press('Control+z');
  assert.deepEqual(await saved(), drawing);
  await page.click('#redo');
  assert.deepEqual(await saved(), moved);
});

browserTest('an up-set or a down-set moves as one, and a dot snaps', async (tools) => {
  const {page} = tools;
  const {drawing, kite, saved} = await begin(tools);
  for (const [mode, dy] of [['up', 300], ['down', -300]]) {
    await page.selectOption('#mode', mode);
    await drag(page, kite, 60, dy);
    const {nodes, edges} = await saved();
    const shifts = nodes.map(({id, x}) => (x - drawing.nodes[id].x).toFixed(9)).filter(Number);
    assert.deepEqual(shifts, Array(3).fill(shifts[0]));
    assert.ok(edges.every(([a, b]) => nodes[a].y < nodes[b].y));
    await page.click('#undo');
  }
  await page.selectOption('#mode', 'dot');
  const [[x], [topX]] = [await centreOf(page, kite), await centreOf(page, 0)];
  await drag(page, kite, topX - x + 3, 25);
  assert.ok(Math.abs((await saved()).nodes[kite].x - drawing.nodes[0].x) < 1e-12);
});

browserTest('a label is dragged alone, and stays there when the drawing reopens', async (tools) => {
  const {page, hasse, open} = tools;
  const {drawing, kite, saved} = await begin(tools);
  const label = page.locator(`.label.objects[data-id="${kite}"] text`);
  const offset = async () => {
    const [box, dot] = [await label.boundingBox(), await page.locator(`.node[data-id="${kite}"] .dot`).boundingBox()];
    return (box.x - dot.x) / dot.width;
  };
  const [before, box] = [await offset(), await label.boundingBox()];
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2 + 90, box.y + box.height, {steps: 4});
  await page.mouse.up();
  const after = await offset();
  assert.ok(after > before + 2);
  assert.equal((await saved()).nodes[kite].x, drawing.nodes[kite].x);
  hasse('saved.json', '-o', 'b.html');
  await open('b.html');
  assert.ok(Math.abs(await offset() - after) < 0.5);
});

browserTest('a box is dragged, and up-sets cross the frames of a nested diagram', async ({page, hasse, open}) => {
  hasse(`${root}/examples/samples/house.txt`, '--nodes', 'boxes', '-o', 'boxes.html');
  await open('boxes.html');
  const [x] = await centreOf(page, 0);
  await drag(page, 0, 45, 0);
  assert.ok((await centreOf(page, 0))[0] > x + 30);
  const {nodes} = JSON.parse(hasse(sample, '--nest', 'auto', '-o', 'nested.html', '-o', '-', '--to', 'json'));
  await open('nested.html');
  await page.mouse.move(...await centreOf(page, nodes.find((node) => node.objects.includes('kite')).id));
  assert.deepEqual([await page.locator('.node.up').count(), await page.locator('.node.down').count()], [3, 3]);
});

browserTest('hostile names stay text', async ({page, hasse, open}) => {
  hasse(`${root}/tests/data/hostile-names.csv`, '-o', 'a.html', '-o', 'a.svg');
  await open('a.html');
  await page.mouse.move(...await centreOf(page, 1));
  assert.match(await page.textContent('#details'), /<\/script><img src=x/);
  for (const name of ['a.html', 'a.svg']) {
    await open(name);
    assert.deepEqual(await page.evaluate(() => [window.ran, document.querySelector('img')]), [undefined, null]);
  }
});

browserTest('the page works with two thousand elements', async ({page, file, hasse, open}) => {
  const cells = (g) => Array.from({length: 11}, (_, m) => (g < 0 ? `m${m}` : g === m ? '' : 'x'));
  fs.writeFileSync(file('in.csv'), Array.from({length: 12}, (_, row) => [`g${row}`, ...cells(row - 1)]).join('\n'));
  hasse('in.csv', '--effort', 'fast', '-o', 'a.html');
  await open('a.html');
  await page.mouse.move(...await centreOf(page, 0));
  assert.equal(await page.locator('.node.down').count(), 2048);
  await drag(page, 0, 50, 0);
  assert.ok(await page.isEnabled('#undo'));
});
