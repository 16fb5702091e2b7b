// No edit is lost, and a saved drawing gives what the page showed.

const assert = require('node:assert/strict');
const fs = require('node:fs');
const {browserTest, centreOf, drag, root, save} = require('./browser.js');

const garden = `${root}/examples/samples/garden.gv`;

/** Where each shape lies, in the picture's own lengths from the first node. It runs in the browser. */
function geometry() {
  const svg = document.querySelector('svg');
  const toPicture = (shape) => svg.getScreenCTM().inverse().multiply(shape.getScreenCTM());
  const origin = toPicture(svg.querySelector('.node'));
  const shapes = svg.querySelectorAll('.dot, .edge, .leader, .label text, .line-text text, .group *, .captions *');
  return [...shapes].filter((shape) => shape.getBBox).map((shape) => {
    const [{x, y, width, height}, {e, f}] = [shape.getBBox(), toPicture(shape)];
    const isText = shape.tagName === 'text';
    const box = isText ? [shape.x.baseVal[0].value, shape.y.baseVal[0].value, 0, 0] : [x, y, width, height];
    return {name: isText ? shape.textContent : shape.classList[0], box: [box[0] + e - origin.e, box[1] + f - origin.f, ...box.slice(2)]};
  });
}

function assertSamePicture(one, other) {
  assert.deepEqual(one.map(({name}) => name), other.map(({name}) => name));
  one.forEach(({name, box}, i) => assert.ok(box.every((value, k) => Math.abs(value - other[i].box[k]) < 0.1),
    `${name}: ${box} is not ${other[i].box}`));
}

const figures = {
  dots: [`${root}/examples/samples/quadrilaterals.cxt`, '--labels', 'full', '--page', '90x120mm'],
  boxes: [`${root}/examples/samples/house.txt`, '--nodes', 'boxes'],
  sideways: [garden, '--sideways', '--implied'],
  groups: [garden, '--sideways=false'],
  text: [garden, '--nodes', 'text'],
};

for (const [kind, words] of Object.entries(figures)) {
  browserTest(`${kind}: random edits are saved as seen, and undone`, async ({page, file, hasse, open}) => {
    let seed = 7;
    const random = () => (seed = seed * 48271 % 2147483647) / 2147483647;
    hasse(...words, '-o', 'a.html');
    await open('a.html');
    await page.click('#zoom-out');
    const first = await page.evaluate(geometry);
    const handles = page.locator('.node .dot, .label text, .line-text text, text.title');
    for (let edit = 0; edit < 12; ++edit) {
      const {x, y, width, height} = await handles.nth(Math.floor(random() * await handles.count())).boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + 120 * random() - 60, y + 120 * random() - 60, {steps: 2});
      await page.mouse.up();
    }
    const seen = await page.evaluate(geometry);
    assert.throws(() => assertSamePicture(seen, first));
    await save(page, 'json', file('saved.json'));
    while (await page.isEnabled('#undo')) await page.keyboard.press('Control+z');
    assert.deepEqual(await page.evaluate(geometry), first);
    hasse('saved.json', '-o', 'b.svg');
    await open('b.svg');
    assertSamePicture(await page.evaluate(geometry), seen);
  });
}

browserTest('unsaved edits are marked, asked about, and there again', async ({page, file, hasse, open}) => {
  hasse(garden, '-o', 'a.html');
  await open('a.html');
  assert.ok(await page.isHidden('#unsaved'));
  await drag(page, 0, 30, 30);
  assert.ok(await page.isVisible('#unsaved'));
  const seen = await page.evaluate(geometry);
  const [question] = await Promise.all([page.waitForEvent('dialog'), page.reload()]);
  assert.equal(question.type(), 'beforeunload');
  assertSamePicture(await page.evaluate(geometry), seen);
  assert.ok(await page.isVisible('#unsaved'));
  await save(page, 'json', file('saved.json'));
  assert.ok(await page.isHidden('#unsaved'));
});

browserTest('a box stops at its cover, and one on another is marked and named', async ({page, file, hasse, open}) => {
  fs.writeFileSync(file('a.txt'), 'acorn < beech\nacorn < cedar');
  hasse('a.txt', '--nodes', 'boxes', '-o', 'a.html');
  await open('a.html');
  await drag(page, 0, 0, -300);
  const [low, high] = await Promise.all([0, 1].map((id) => page.locator('.dot').nth(id).boundingBox()));
  assert.ok(low.y > high.y + high.height);
  await drag(page, 1, (await centreOf(page, 2))[0] - (await centreOf(page, 1))[0] - 20, 0);
  assert.equal(await page.locator('.node.clash').count(), 2);
  await save(page, 'json', file('saved.json'));
  const {stderr} = require('node:child_process').spawnSync(process.env.HASSE, [file('saved.json')], {encoding: 'utf8'});
  assert.match(stderr, /these boxes overlap: "beech" and "cedar"/);
});

browserTest('a dot does not snap onto a foreign line', async ({page, file, hasse, open}) => {
  const nodes = [[0, 0], [0, 2], [1, 1]].map(([x, y], id) => ({id, x, y}));
  fs.writeFileSync(file('a.json'), JSON.stringify({format: 'hasse-drawing', version: 1, nodes, edges: [[0, 1]]}));
  hasse('a.json', '-o', 'a.html');
  await open('a.html');
  const [[column], [x]] = [await centreOf(page, 0), await centreOf(page, 2)];
  await drag(page, 2, column - x + 5, 0);
  assert.ok(Math.abs((await centreOf(page, 2))[0] - column - 5) < 1);
  assert.equal(await page.locator('.node.clash').count(), 1);
});

browserTest('links open by Enter, and the keys act on what a search has found', async ({page, file, hasse, open}) => {
  fs.writeFileSync(file('a.gv'), 'digraph { tea [URL="tea.html"]; tea -> leaf [URL="line.html", label=dry] }');
  for (const name of ['tea.html', 'line.html']) fs.writeFileSync(file(name), '');
  hasse('a.gv', '--nodes', 'boxes', '-o', 'a.html');
  await open('a.html');
  const follow = async (point) => {
    await page.mouse.click(...point);
    const [opened] = await Promise.all([page.context().waitForEvent('page'), page.keyboard.press('Enter')]);
    await opened.waitForLoadState();
    await page.bringToFront();
    return opened.url().split('/').pop();
  };
  assert.equal(await follow(await centreOf(page, 1)), 'tea.html');
  assert.equal(await page.locator('.line-text.down').count(), 1);
  const text = await page.locator('.line-text').boundingBox();
  assert.equal(await follow([text.x + text.width / 2, text.y + text.height + 4]), 'line.html');
  await page.fill('#search', 'lea');
  assert.equal(await page.locator('.match .dot').evaluate((dot) => getComputedStyle(dot).fill), 'rgb(253, 224, 71)');
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowDown');
  for (let step = 0; step < 60; ++step) await page.keyboard.press('Shift+ArrowRight');
  const [[x], canvas] = [await centreOf(page, 0), await page.locator('#canvas').boundingBox()];
  assert.ok(x > (await centreOf(page, 1))[0] + 300 && x < canvas.x + canvas.width);
});

browserTest('an empty order logs no error', async ({page, file, hasse, open}) => {
  fs.writeFileSync(file('a.gv'), 'digraph {}');
  hasse('a.gv', '-o', 'a.html');
  await open('a.html');
  await page.mouse.click(300, 300);
  await page.keyboard.press('ArrowUp');
  assert.deepEqual(JSON.parse(await save(page, 'json', file('saved.json'))).nodes, []);
});
