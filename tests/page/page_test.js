const assert = require('node:assert/strict');
const fs = require('node:fs');
const {booleanContext, browserTest, centreOf, drag, root, save} = require('./browser.js');

const sample = `${root}/examples/samples/quadrilaterals.cxt`;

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
  assert.deepEqual(JSON.parse(hasse('saved.json', '--to', 'json')).nodes, moved.nodes);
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
  // The rightmost dot that has another at its height, to which it can snap.
  const [level] = drawing.nodes.filter((node) => drawing.nodes.some((other) =>
    other.x < node.x && other.y === node.y)).sort((a, b) => b.x - a.x);
  await drag(page, level.id, 25, 4);
  const {x, y} = (await saved()).nodes[level.id];
  assert.ok(x > level.x && Math.abs(y - level.y) < 1e-9);
});

browserTest('a comb follows a dragged node, and stays upright and level', async ({page, file, hasse, open}) => {
  fs.writeFileSync(file('fan.dot'), 'digraph { splines=ortho; root -> {alder birch cedar larch} }');
  hasse('fan.dot', '-o', 'fan.html', '-o', 'fan.json');
  await open('fan.html');
  const before = JSON.parse(fs.readFileSync(file('fan.json')));
  const {id} = before.nodes.find(({label}) => label === 'larch');
  await drag(page, id, 80, 30);
  const after = JSON.parse(await save(page, 'json', file('saved.json')));
  const line = before.edges.findIndex(([lower]) => lower === id);
  const [was, path] = [before, after].map(({figure}) => figure.scene.paths[line]);
  const way = after.figure.scene.dots[id][0] - before.figure.scene.dots[id][0];
  assert.ok(way > 5 && Math.abs(path[0] - was[0] - way) < 0.05);
  assert.ok(path.length > 4 && Math.abs(path.at(-2) - was.at(-2)) < 0.05);
  for (let i = 6; i < path.length; i += 6) {
    const [dx, dy] = [0, 1].map((k) => Math.abs(path[i + k] - path[i + k - 6]));
    assert.ok(Math.min(dx, dy) < 0.05 || Math.max(dx, dy) < 5.05);
  }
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
  fs.writeFileSync(file('in.csv'), booleanContext(11));
  hasse('in.csv', '--effort', 'fast', '-o', 'a.html');
  await open('a.html');
  await page.mouse.move(...await centreOf(page, 0));
  assert.equal(await page.locator('.node.down').count(), 2048);
  await drag(page, 0, 50, 0);
  assert.ok(await page.isEnabled('#undo'));
});

const placeOf = (drawing, id) => [drawing.nodes[id].x, drawing.nodes[id].y];

browserTest('fingers pan, pinch and drag', async (tools) => {
  const {page} = tools;
  const {drawing, kite, saved} = await begin(tools);
  const screen = await page.context().newCDPSession(page);
  await screen.send('Emulation.setTouchEmulationEnabled', {enabled: true, maxTouchPoints: 2});
  const touch = (type, points) =>
      screen.send('Input.dispatchTouchEvent', {type, touchPoints: points.map(([x, y], id) => ({x, y, id}))});
  const gesture = async (from, to) => {
    await touch('touchStart', from);
    await touch('touchMove', to);
    await touch('touchEnd', []);
  };
  const size = async () => (await page.locator('.nodes').boundingBox()).width;
  const [x, y] = await centreOf(page, kite);
  await gesture([[20, 300]], [[70, 330]]);
  assert.deepEqual((await centreOf(page, kite)).map(Math.round), [x + 50, y + 30].map(Math.round));
  const before = await size();
  await gesture([[x + 50, y + 30], [x + 150, y + 30]], [[x + 25, y + 30], [x + 175, y + 30]]);
  assert.ok(Math.abs(await size() / before - 1.5) < 0.05);
  assert.deepEqual(placeOf(await saved(), kite), placeOf(drawing, kite));
  const [nowX, nowY] = await centreOf(page, kite);
  await gesture([[nowX, nowY]], [[nowX + 45, nowY]]);
  assert.deepEqual(placeOf(await saved(), kite), placeOf(drawing, kite), 'a swipe pans, even from a dot');
  const [tapX, tapY] = await centreOf(page, kite);
  await gesture([[tapX + 15, tapY + 15]], [[tapX + 16, tapY + 15]]);
  await gesture([[tapX, tapY]], [[tapX + 45, tapY]]);
  assert.ok((await saved()).nodes[kite].x > drawing.nodes[kite].x);
});

browserTest('the keyboard selects, moves and zooms', async (tools) => {
  const {page} = tools;
  const {drawing, saved} = await begin(tools);
  const selected = async () => Number(await page.locator('.node.up.down').getAttribute('data-id'));
  await page.focus('#canvas svg');
  await page.keyboard.press('ArrowUp');
  const first = await selected();
  await page.keyboard.press('ArrowUp');
  const second = await selected();
  assert.ok(drawing.nodes[second].y > drawing.nodes[first].y);
  const width = (await page.locator('.nodes').boundingBox()).width;
  await page.keyboard.press('+');
  assert.ok((await page.locator('.nodes').boundingBox()).width > 1.3 * width);
  await page.keyboard.press('Shift+ArrowRight');
  assert.ok((await saved()).nodes[second].x > drawing.nodes[second].x);
  await page.keyboard.press('Control+z');
  assert.deepEqual(placeOf(await saved(), second), placeOf(drawing, second));
});

browserTest('styles, links and texts on lines, and the hints of a nested diagram', async ({page, file, hasse, open}) => {
  fs.writeFileSync(file('a.mmd'), 'flowchart BT\na -->|why| b\nstyle a fill:gold\nclick a "next.html" "<b>tip</b>"');
  hasse('a.mmd', '-o', 'a.html', '-o', 'a.svg');
  await open('a.html');
  assert.equal(await page.locator('.node[data-id="0"] .dot').getAttribute('fill'), '#FFD700');
  fs.writeFileSync(file('same.json'), await save(page, 'json', file('saved.json')));
  assert.equal(hasse('same.json').toString(), fs.readFileSync(file('a.svg'), 'utf8'));
  await page.mouse.click(...await centreOf(page, 0));
  assert.equal(await page.locator('#details a').getAttribute('href'), 'next.html');
  assert.match(await page.locator('#details').innerText(), /<b>tip<\/b>/);
  const before = await page.locator('.line-text').boundingBox();
  await drag(page, 0, 100, 0);
  assert.ok(Math.abs((await page.locator('.line-text').boundingBox()).x - before.x - 50) < 2);
  await page.keyboard.press('Escape');
  await page.mouse.move(5, 500);
  assert.match(await page.locator('#hint').innerText(), /Drag a dot/);
  hasse(sample, '--nest', 'mirror axis', '-o', 'nested.html');
  await open('nested.html');
  assert.doesNotMatch(await page.locator('body').innerText(), /Drag a dot|Snap|move the dot/);
  assert.match(await page.locator('#hint').innerText(), /Each frame/);
});
