// The page of `ihha serve`, used as a shipper would.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, before, test } from 'node:test';
import { openTab, overflowsSideways, PHONE, shows, startBrowser, startServer } from './harness.js';

const HEADER = 'SKU\tLength (cm)\tWidth (cm)\tHeight (cm)\tQuantity\n';
const LIST = `${HEADER}</script><b>\t60\t40\t35,5\t120\n=1+1\t120\t80\t22\t45\n`;
/** So varied that the search goes on until it is stopped. */
const ENDLESS =
  HEADER +
  Array.from({ length: 40 }, (_, item) =>
    [`box ${item}`, ...[37, 53, 71].map((prime) => 31 + ((item * prime) % 79)), 4].join('\t'),
  ).join('\n');
let server, browser;

before(async () => {
  [server, browser] = await Promise.all([startServer('--jobs', '1'), startBrowser()]);
});
after(() => Promise.all([server.stop(), browser.close()]));

async function open(t, options = {}) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const { page, errors, requests, close } = await openTab(browser, { permissions, ...options });
  t.after(async () => {
    await close();
    // The browser logs each refusal, which some tests ask for.
    assert.deepEqual(
      errors.filter((error) => !/status of (400|503)/.test(error)),
      [],
    );
    assert.deepEqual(
      requests.filter((url) => !url.includes(server.address)),
      [],
    );
    while ((await (await fetch(`${server.address}api/info`)).json()).running > 0);
  });
  await page.goto(server.address);
  await page.locator('[data-ready]').waitFor();
  return page;
}

async function paste(page, target, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await target.press('Control+V');
}

async function pasteList(page, text) {
  await paste(page, page.locator('#pasted'), text);
  await page.locator('#grid').waitFor();
}

const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const cell = (page, name) => page.getByLabel(name, { exact: true });

async function plan(page, seconds = '0.3') {
  await page.getByLabel('Search for').fill(seconds);
  await press(page, 'Plan');
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, name)]);
  return readFile(await file.path(), 'utf8');
}

test('paste a list, plan, step through it, download, and reload', async (t) => {
  const page = await open(t);
  await pasteList(page, LIST);
  await shows(page, '#cargo-summary', '165 boxes of 2 items · 19.7 m³');
  await page.getByLabel('Kind').first().selectOption('20ft');
  await plan(page);
  await shows(page, '#status', 'The plan is ready.');
  await shows(page, 'h1', '1 × 20ft');
  assert.deepEqual(await page.locator('.legend li span').allTextContents(), [
    '</script><b>',
    '=1+1',
  ]);
  await press(page, 'Next step');
  await shows(page, '.caption', 'Step 1 of');

  const json = await download(page, 'JSON');
  assert.equal(JSON.parse(json).loads[0].placements.length, 165);
  assert.match(await download(page, 'CSV'), /,'=1\+1,/);
  assert.match(await download(page, 'SVG'), /^<svg/);
  assert.match(await download(page, 'Excel'), /^PK/);
  assert.match(await download(page, 'Report and instructions'), /165 boxes in \d+ steps/);

  await cell(page, 'E2').fill('100');
  await shows(page, '#cargo-summary', '145 boxes');
  await page.reload();
  await shows(page, '#status', 'from before your changes');
  assert.equal(await cell(page, 'E2').inputValue(), '100');
  assert.equal(await page.getByLabel('Kind').first().inputValue(), '20ft');
  assert.equal(await download(page, 'JSON'), json);
});

test('faults stand beside their cells until they are mended', async (t) => {
  const page = await open(t);
  await pasteList(
    page,
    `${HEADER}chair\t60\t40\t35\t10\ntable\t120\t80\t22\tlots\nlamp\t45\t45\t-70\t6\n`,
  );
  assert.match(await cell(page, 'E3').locator('+ p').textContent(), /lots/);
  await press(page, 'Plan');
  await shows(page, '#status', 'Mend the cargo list first.');
  assert.equal(await page.locator(':focus').getAttribute('aria-label'), 'E3');

  await cell(page, 'E3').fill('4');
  await press(page, 'Remove row 4');
  await press(page, 'Add a row');
  await paste(page, page.locator(':focus'), 'rug\t200\t20\t20\t3\nvase\t20\t20\t40\t2\n');
  await shows(page, '#cargo-summary', /19 boxes of 4 items · [\d.]+ m³$/);
  assert.equal(await page.locator('[aria-invalid=true]').count(), 0);
  await page.getByLabel('What column E holds').selectOption('ignore');
  await shows(page, '#cargo-summary', '4 boxes of 4 items');
});

test('a missing unit and a wrong container are asked for where they are set', async (t) => {
  const page = await open(t);
  await pasteList(page, 'id,length,width,height,quantity\nchair,60,40,35,8\n');
  await plan(page);
  await shows(page, '#remarks', 'Set “Sizes in”');
  await page.getByLabel('Sizes in').selectOption('cm');
  await page.getByLabel('Kind').first().selectOption('');
  for (const [name, value] of Object.entries({
    name: 'my van',
    length: '300',
    width: '170',
    height: '180',
    door: 'wide',
  })) {
    await page.locator(`.container-row [name=${name}]`).fill(value);
  }
  await plan(page);
  await shows(page, '.container-row .fault', 'wide');
  await page.locator('[name=door]').fill('150 x 160');
  await plan(page);
  await shows(page, 'h1', '1 × my van');
});

test('a dropped problem file brings its containers and rules', async (t) => {
  const page = await open(t);
  const problem = {
    length_unit: 'cm',
    containers: [{ id: 'crate', length: 10, width: 10, height: 10, count: 1, max_weight: 6 }],
    items: [{ id: 'cube', length: 5, width: 5, height: 5, quantity: 9, weight: 1 }],
    rules: { min_support: 0.7 },
  };
  const drop = async (name, text) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await page.dispatchEvent('body', 'drop', { dataTransfer });
  };
  await drop('problem.json', JSON.stringify(problem));
  await shows(page, '#cargo-summary', 'problem.json · 9 boxes');
  await drop('scan.pdf', '%PDF-1.7');
  await shows(page, '#remarks', 'is a PDF');
  await plan(page);
  await shows(page, '.headline', '6 boxes loaded, 3 left out. Rules: at least 70%');
});

test('a plan shows while the search runs, others are told so, and Stop keeps it', async (t) => {
  const [page, other] = [await open(t), await open(t)];
  await pasteList(page, ENDLESS);
  await page.getByLabel('At hand').fill('1');
  await page.getByLabel('Kind').first().selectOption('20ft');
  await plan(page, '120');
  await shows(page, '.caption', 'Whole load');

  await press(other, 'Try an example');
  await other.locator('#grid').waitFor();
  await plan(other);
  await shows(other, '#status', 'busy');

  await press(page, 'Stop');
  await shows(page, '#status', 'The plan is ready.');
  assert.equal(JSON.parse(await download(page, 'JSON')).loads.length, 1);
});

test('the example can be planned on a phone', async (t) => {
  const page = await open(t, PHONE);
  await press(page, 'Try an example');
  await page.locator('#grid').waitFor();
  await plan(page);
  await shows(page, '#status', 'The plan is ready.');
  await shows(page, '.headline', /All [\d,]+ boxes are loaded/);
  assert.equal(await overflowsSideways(page), false);
});
