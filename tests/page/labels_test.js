// Labels, by the text boxes of a real browser.

const assert = require('node:assert/strict');
const {execFileSync} = require('node:child_process');
const fs = require('node:fs');
const {browserTest, root} = require('./browser.js');

const filesIn = (folder) => fs.readdirSync(folder).map((name) => `${folder}/${name}`);

const scales = {'laptops.csv': ['--scale', 'dominance'], 'survey.csv': ['--column', 'region', '--column', 'travel']};

function findFaults() {
  const page = document.documentElement.getBoundingClientRect();
  const boxes = (selector) => [...document.querySelectorAll(selector)].map(
      (shape) => ({shape, box: shape.getBoundingClientRect()}));
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const [texts, dots] = [boxes('text'), boxes('circle.dot')];
  const isFaulty = ({shape, box}) =>
      box.left < page.left || box.top < page.top || box.right > page.right || box.bottom > page.bottom ||
      [...texts, ...dots].some((other) => other.shape.parentNode !== shape.parentNode && overlap(box, other.box));
  return texts.length === 0 ? ['no labels'] : texts.filter(isFaulty).map(({shape}) => shape.textContent);
}

browserTest('no label overlaps another or a dot, and none is cut off', async ({page, hasse, open}) => {
  const own = [`${root}/tests/data/hostile-names.csv`, ...filesIn(`${root}/examples/samples`)];
  const corpus = process.env.HASSE_SHARED && `${process.env.HASSE_SHARED}/corpus`;
  const real = corpus ? [...filesIn(`${corpus}/paper`), `${corpus}/formats/awkward_names.cxt`] : [];
  for (const input of [...own, ...real]) {
    for (const labels of own.includes(input) ? ['reduced', 'full'] : ['reduced']) {
      hasse(input, '--labels', labels, '-o', 'a.svg', ...scales[input.split('/').pop()] ?? []);
      await open('a.svg');
      assert.deepEqual(await page.evaluate(findFaults), [], input);
    }
  }
});

/** The largest difference in brightness between two pictures, once both are shrunk to a sixth. */
async function largestDifference(sources) {
  const [a, b] = await Promise.all(sources.map(async (src) => {
    const image = Object.assign(new Image(), {src});
    await image.decode();
    const [resizeWidth, resizeHeight] = [image.width, image.height].map((side) => Math.floor(side / 6));
    const context = new OffscreenCanvas(resizeWidth, resizeHeight).getContext('2d');
    context.drawImage(await createImageBitmap(image, {resizeWidth, resizeHeight, resizeQuality: 'high'}), 0, 0);
    return context.getImageData(0, 0, resizeWidth, resizeHeight).data;
  }));
  return a.length === b.length ? a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0) : 255;
}

browserTest('Chromium and rsvg-convert show the same', async ({page, file, hasse, open}) => {
  // At this size the picture has whole pixels, which the two would round differently.
  hasse(`${root}/examples/samples/instruments.csv`, '--text-size', '9', '-o', 'a.svg');
  await open('a.svg');
  const clip = await page.evaluate(() => document.documentElement.getBoundingClientRect().toJSON());
  const pictures = [await page.screenshot({clip}), execFileSync('rsvg-convert', [file('a.svg')])];
  await page.goto('about:blank');
  const sources = pictures.map((png) => `data:image/png;base64,${png.toString('base64')}`);
  const difference = await page.evaluate(largestDifference, sources);
  assert.ok(difference < 64, `they differ by ${difference} of 255`);
});
