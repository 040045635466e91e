/** The formats that only a browser can play. */
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect } from 'vitest';
import { DIAGRAM_NAMES } from '../../engine';
import { plainText } from '../../renderer/diagrams/kit';
import { matchOn } from '../diagrams/views';
import { openBrowser, testIn } from '../support/app';
import { example, exported, subjectIn } from './files';

const test = testIn('browser');
const base64 = (file: string | undefined) => readFileSync(file!).toString('base64');

/** Plays a GIF to its end, and gives the share of pixels in which that differs from a PNG. */
function play(page: Page, gif: string, png: string) {
  return page.evaluate(
    async (files) => {
      const [animation, still] = files.map((file) => Uint8Array.from(atob(file), (byte) => byte.charCodeAt(0)));
      const decoder = new ImageDecoder({ data: animation!, type: 'image/gif' });
      await decoder.tracks.ready;
      await decoder.completed;
      const frames = decoder.tracks.selectedTrack!.frameCount;
      const { image } = await decoder.decode({ frameIndex: frames - 1 });
      const [a, b] = [image, await createImageBitmap(new Blob([still!]))].map((picture) => {
        const canvas = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext('2d')!;
        canvas.fillStyle = 'white';
        canvas.fillRect(0, 0, image.displayWidth, image.displayHeight);
        canvas.drawImage(picture, 0, 0);
        return canvas.getImageData(0, 0, image.displayWidth, image.displayHeight).data;
      });
      const differing = a!.filter((value, at) => Math.abs(value - b![at]!) > 32).length / a!.length;
      return { frames, seconds: image.duration! / 1e6, differing };
    },
    [base64(gif), base64(png)],
  );
}

const drawnText = (page: Page) => page.locator('svg:visible text').allTextContents();

test('every diagram plays as a GIF, and steps as a web page, to the picture of its last step', async () => {
  const { page, errors } = await openBrowser();
  const requests: string[] = [];
  page.on('request', (request) => void (/^(file|data):/.test(request.url()) || requests.push(request.url())));
  for (const diagram of DIAGRAM_NAMES) {
    const subject = subjectIn(example('route'), diagram);
    const last = subject.view.steps.length - 1;
    const steps = [last - 1, last] as const;
    await page.goto(pathToFileURL((await exported(subject, 'svg', { steps }))[1]!).href);
    const wanted = await drawnText(page);

    await page.goto(pathToFileURL((await exported(subject, 'html', { steps }))[0]!).href);
    expect(await drawnText(page)).not.toEqual(wanted);
    await page.getByRole('button', { name: 'Next' }).click();
    expect(await drawnText(page)).toEqual(wanted);

    const [[gif], [, png]] = [
      await exported(subject, 'gif', { steps, seconds: 1.5 }),
      await exported(subject, 'png', { steps }),
    ];
    const played = await play(page, gif!, png!);
    expect(played).toMatchObject({ frames: 2, seconds: 1.5 });
    expect(played.differing).toBeLessThan(0.0005);
  }
  expect([...errors, ...requests]).toEqual([]);
});

test('a web page keeps markup as text, has its fonts, announces its steps, and works by keyboard', async () => {
  const pattern = '"</script><img src=x onerror=alert(1)><!-- 日本 🦀"';
  const subject = subjectIn(matchOn('&str', [pattern]));
  const { steps } = subject.view;
  const [file] = await exported(subject, 'html', { steps: [0, steps.length - 1], theme: 'dark', seconds: 0.1 });
  const { page, errors } = await openBrowser();
  await page.goto(pathToFileURL(file!).href);
  expect((await drawnText(page)).join()).toContain(pattern);
  expect([await page.locator('script').count(), await page.locator('img').count()]).toEqual([1, 0]);
  expect(await page.evaluate(async () => (await document.fonts.load('12px "JetBrains Mono"')).length)).toBe(1);

  const announced = page.locator('[aria-live]');
  await page.keyboard.press('PageDown');
  expect(await announced.textContent()).toContain(plainText(steps[1]!.text));
  await page.keyboard.press('Home');
  expect(await announced.textContent()).toContain(plainText(steps[0]!.text));
  await page.getByRole('button', { name: 'Play' }).press('Enter');
  await page.getByText(`Step ${steps.length} of ${steps.length}`).waitFor();
  await page.getByRole('button', { name: 'Play' }).waitFor();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  expect(errors).toEqual([]);
});
