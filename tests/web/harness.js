// One server and one browser for a file of tests.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const ihha = process.env.IHHA ?? fileURLToPath(new URL('../../target/debug/ihha', import.meta.url));

export async function startServer(...flags) {
  const child = spawn(ihha, ['serve', '--port', '0', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const died = once(child, 'exit').then(() => ['the server ended']);
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), died]);
  assert.match(line, /http:\S+/);
  const address = line.match(/http:\S+/)[0];
  const post = async (route, body) => {
    const response = await fetch(`${address}api/${route}`, { method: 'POST', body });
    const text = await response.text();
    assert.equal(response.status, 200, text);
    return text;
  };
  return { address, post, stop: () => child.kill() && died };
}

export function startBrowser() {
  const onPath = () =>
    execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? onPath(),
    // WebGL in software, for machines with no graphics card.
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'],
  });
}

/** A tab with storage of its own, which records its requests and all that goes wrong in it. */
export async function openTab(browser, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const page = await context.newPage();
  const [errors, requests] = [[], []];
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('request', (request) => requests.push(request.url()));
  return { page, errors, requests, close: () => context.close() };
}

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const nextFrame = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

export const shows = (page, selector, text) =>
  page.locator(selector, { hasText: text }).first().waitFor();

export const overflowsSideways = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth > document.documentElement.clientWidth);
