// The page keeps groups and edits safe, and its controls stay where they are.

const assert = require('node:assert/strict');
const {spawnSync} = require('node:child_process');
const fs = require('node:fs');
const {booleanContext, browserTest, centreOf, drag, root, save} = require('./browser.js');

const garden = `${root}/examples/samples/garden.gv`;
const places = (page) => page.$$eval('.node', (nodes) => nodes.map((node) => node.getAttribute('transform')));
const idOf = async (page, name) => Number(await page.locator('.node', {hasText: name}).getAttribute('data-id'));

/** The fills of the frames and their outlines, in the sequence in which they are painted. */
const frameFills = (page) => page.$$eval('.group-ground, .group rect', (rects) => rects.map((rect) => rect.getAttribute('fill')));

browserTest('frames that overlap hide nothing, and a node in a foreign one is marked', async ({page, file, hasse, open}) => {
  hasse(garden, '-o', 'a.html');
  await open('a.html');
  const before = await frameFills(page);
  const [beans, paths] = [await idOf(page, 'sow beans'), await idOf(page, 'lay the paths')];
  await drag(page, beans, (await centreOf(page, paths))[0] - (await centreOf(page, beans))[0], 0);
  const fills = await frameFills(page);
  assert.deepEqual(fills, [...before, ...before.map(() => 'none')]);
  assert.equal(await page.locator(`.node.clash[data-id="${paths}"]`).count(), 1);
  await save(page, 'json', file('saved.json'));
  await page.click('#undo');
  assert.deepEqual([await frameFills(page), await page.locator('.clash').count()], [before, 0]);
  const {stderr} = spawnSync(process.env.HASSE, [file('saved.json'), '-o', file('b.svg'), '-o', file('b.html')], {encoding: 'utf8'});
  assert.match(stderr, /lie in a foreign frame: .* in "Plants"/);
  for (const name of ['b.svg', 'b.html']) {
    await open(name);
    assert.deepEqual(await frameFills(page), fills);
  }
});

browserTest('the search field keeps its keys', async ({page, hasse, open}) => {
  hasse(garden, '-o', 'a.html');
  await open('a.html');
  await drag(page, 0, 30, 0);
  const moved = await places(page);
  await page.locator('#search').pressSequentially('harvest');
  for (const key of ['Enter', 'Shift+ArrowLeft', 'Backspace']) await page.keyboard.press(key);
  assert.equal(await page.inputValue('#search'), 'harves');
  for (const key of ['Enter', 'Control+z']) await page.keyboard.press(key);
  assert.notEqual(await page.inputValue('#search'), 'harves');
  assert.deepEqual(await places(page), moved);
});

browserTest('each tab keeps its own edits, and their history', async ({page, hasse, open}) => {
  hasse(garden, '-o', 'a.html');
  await open('a.html');
  const other = await page.context().newPage();
  await other.goto(page.url());
  const steps = [await places(page)];
  for (const id of [0, 1, 2]) {
    await drag(page, id, 30, 0);
    steps.push(await places(page));
  }
  await drag(other, 3, -40, 0);
  await page.reload();
  assert.deepEqual(await places(page), steps[3]);
  await page.click('#undo');
  assert.deepEqual(await places(page), steps[2]);
  await page.click('#undo', {clickCount: 2});
  await page.reload();
  assert.deepEqual(await places(page), steps[0]);

  const {x, y} = await page.locator('#redo').boundingBox();
  for (const step of steps.slice(1)) {
    await page.mouse.click(x + 5, y + 5);
    assert.deepEqual(await places(page), step, 'the toolbar stays under the mouse');
  }
});

browserTest('edits to an earlier version are set aside, and the page says so', async ({page, hasse, open}) => {
  const rewrite = (...flags) => {
    hasse(garden, ...flags, '-o', 'a.html');
    return open('a.html');
  };
  await rewrite();
  await drag(page, 0, 30, 0);
  const moved = await places(page);
  assert.ok(await page.isHidden('#set-aside'));
  await rewrite('--sideways');
  assert.match(await page.innerText('#notices'), /earlier edits were set aside/);
  await page.click('#dismiss');
  await page.reload();
  assert.ok(await page.isHidden('#set-aside'));
  await rewrite();
  assert.deepEqual(await places(page), moved);
});

browserTest('the lines of a selection stand out at any zoom', async ({page, file, hasse, open}) => {
  fs.writeFileSync(file('in.csv'), booleanContext(7));
  hasse('in.csv', '--effort', 'fast', '-o', 'a.html');
  await open('a.html');
  await page.mouse.click(...await centreOf(page, 3));
  const width = (selector) => page.$eval(selector, (line) => {
    const {strokeWidth, vectorEffect} = getComputedStyle(line);
    return parseFloat(strokeWidth) * (vectorEffect === 'none' ? line.getScreenCTM().a : 1);
  });
  for (let step = 0; step < 8; ++step) {
    assert.ok(await width('.edge.down') > 1.5 * await width('.edge:not(.up, .down)'));
    await page.click('#zoom-in');
  }
});

browserTest('a search finds the exact name first, and titles and texts on lines too', async ({page, file, hasse, open}) => {
  fs.writeFileSync(file('a.gv'), `digraph { label="Title U_3"; node [shape=box]; subgraph cluster { label=<U_3 in G<sub>ab</sub>>; AU_3 }
    AU_3 -> U_30 -> u_3; u_3 -> U_3 [label="to U_3"] }`);
  hasse('a.gv', '-o', 'a.html');
  await open('a.html');
  await page.fill('#search', 'U_3');
  assert.equal(await page.innerText('#matches'), '7 found');
  const headings = [];
  for (let step = 0; step < 6; ++step) {
    await page.keyboard.press('Enter');
    headings.push(await page.innerText('#details h2'));
  }
  assert.deepEqual(headings, ['U_3', 'u_3', 'U_30', 'U_3 in G_(ab)', 'AU_3', 'U_3 < u_3']);
  assert.equal(await page.locator('.group .match, .line-text.match, .title.match').count(), 3);
});

browserTest('the title of a group opens its link', async ({page, file, hasse, open}) => {
  fs.writeFileSync(file('a.gv'), 'digraph { subgraph cluster { label=Kitchen; URL="pot.html"; tea -> leaf } }');
  fs.writeFileSync(file('pot.html'), '');
  hasse('a.gv', '-o', 'a.html');
  await open('a.html');
  const [opened] = await Promise.all([page.context().waitForEvent('page'), page.click('.group text')]);
  await opened.waitForLoadState();
  assert.match(opened.url(), /pot\.html$/);
});

browserTest('on a small phone most of the screen is picture', async ({page, hasse, open}) => {
  hasse(garden, '-o', 'a.html');
  await open('a.html');
  await page.focus('#canvas svg');
  for (const key of ['ArrowUp', 'Shift+ArrowLeft']) await page.keyboard.press(key);
  assert.ok(await page.isVisible('#unsaved'));
  assert.ok((await page.locator('#canvas svg').boundingBox()).height > 0.6 * 520);
  for (const control of await page.locator('header > *').all()) {
    const {x, width, height} = await control.boundingBox();
    assert.ok(x >= 0 && x + width <= 320 && Math.min(width, height) >= 44);
  }
}, {viewport: {width: 320, height: 520}, hasTouch: true, isMobile: true});
