import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DIAGRAM_NAMES } from '../../engine';
import { render } from '../../main/services/export/render';
import { plainText } from '../../renderer/diagrams/kit';
import { AWKWARD, LONG_NAME } from '../diagrams/awkward';
import { matchOn } from '../diagrams/views';
import {
  example,
  exported,
  output,
  pagesOf,
  sizeOfPng,
  SLIDE,
  subjectIn,
  testReading,
  textOfSvg,
  thumbnailOfPdf,
  thumbnailOfPng,
  thumbnailOfSvg,
  unlikeness,
  unspaced,
  xpath,
  type Choices,
} from './files';

const route = subjectIn(example('route'));
const read = (file: string | undefined) => readFileSync(file!);
const inDeck = (deck: string | undefined, part: string) => output('unzip', ['-p', deck!, `ppt/${part}`]);
const routeAs = async (format: 'svg' | 'png' | 'pdf', choices: Choices = {}) =>
  read((await exported(route, format, choices))[0]);

describe.each(DIAGRAM_NAMES)('the %s diagram', (diagram) => {
  testReading('is the same picture and the same words as SVG, PNG, PDF and a deck', async () => {
    const subject = subjectIn(example('route'), diagram);
    const count = subject.view.steps.length;
    const { title, text } = subject.view.steps.at(-1)!;
    const steps = [count - 2, count - 1] as const;

    const svg = read((await exported(subject, 'svg', { steps }))[1]);
    expect(unspaced(textOfSvg(svg))).toContain(unspaced(plainText(text)));
    expect(xpath(svg, 'count(//*[local-name()="foreignObject" or local-name()="script" or @href])')).toBe('0');
    expect(new Set(svg.toString().match(/url\([^,]*/g))).toEqual(new Set(['url(data:font/woff2;base64']));

    const [pdf] = await exported(subject, 'pdf', { steps });
    const pages = pagesOf(pdf!).map(unspaced);
    expect(pages).toHaveLength(2);
    expect(pages[1]).toContain(unspaced(plainText(text)));
    expect(pages[1]).toContain('(None,true)=>302');
    expect(read(pdf).toString('latin1')).not.toContain('/Subtype /Image');

    const png = read((await exported(subject, 'png', { steps }))[1]);
    const picture = thumbnailOfPng(png);
    expect(unlikeness(picture, thumbnailOfPdf(read(pdf), 2))).toBeLessThan(0.4);
    // librsvg has fonts of its own, so its words differ more.
    expect(unlikeness(picture, thumbnailOfSvg(svg))).toBeLessThan(0.6);

    const [deck] = await exported(subject, 'pptx', { steps });
    expect(xpath(inDeck(deck, 'presentation.xml'), 'count(//*[local-name()="sldId"])')).toBe('2');
    const notes = xpath(inDeck(deck, 'notesSlides/notesSlide2.xml'), 'string(/)');
    expect(unspaced(notes)).toContain(unspaced(plainText(`${title} ${text}`)));
    const slide = inDeck(deck, 'slides/slide2.xml');
    const inPlaceholder = (tie: string) =>
      xpath(slide, `string(//*[local-name()="sp"][.//*[local-name()="ph"][${tie}]])`);
    expect(inPlaceholder('@type="title"')).toBe(plainText(title));
    expect(inPlaceholder('@idx="1"')).toBe(plainText(text));
    expect(unspaced(inPlaceholder('@idx="2"'))).toContain('(None,true)=>302');
    expect(xpath(slide, 'string(//@descr)')).toContain(plainText(text));
    // Both pictures are the same, and the vectors need no font.
    const vectors = inDeck(deck, 'media/image2.svg');
    expect(xpath(vectors, 'count(//*[local-name()="text" or local-name()="image"])')).toBe('0');
    expect(unlikeness(thumbnailOfPng(inDeck(deck, 'media/image2.png')), thumbnailOfSvg(vectors))).toBeLessThan(0.4);
  });
});

describe('the choices', () => {
  test.each([
    [{ shape: '16:9', scale: 1 }, [1280, 720]],
    [{ shape: '4:3', scale: 0.25 }, [240, 180]],
  ] as const)('%j gives a PNG of %j', async (choices, size) => {
    expect(sizeOfPng(await routeAs('png', choices))).toEqual(size);
  });

  testReading('the theme colours the background, unless that is transparent', async () => {
    const corner = async (choices: Choices) =>
      thumbnailOfPng(await routeAs('png', choices)).toString('hex', 6714, 6717);
    expect(await corner({ theme: 'light' })).toBe('f6f7f9');
    expect(await corner({ theme: 'dark' })).toBe('12151c');
    expect(await corner({ theme: 'print' })).toBe('ffffff');
    expect(await corner({ theme: 'dark', transparent: true })).toBe('ffffff');
  });

  for (const [part, words] of Object.entries({
    code: 'fn route(',
    caption: 'not exhaustive',
    legend: 'written in a row',
  })) {
    testReading(`the ${part} can be left out`, async () => {
      expect(textOfSvg(await routeAs('svg'))).toContain(words);
      expect(textOfSvg(await routeAs('svg', { [part]: false }))).not.toContain(words);
    });
  }

  test('an SVG holds only the fonts that it uses', async () => {
    const faces = async (pattern: string) =>
      read((await exported(subjectIn(matchOn('&str', [pattern])), 'svg'))[0])
        .toString()
        .match(/@font-face/g)!.length;
    expect([await faces('"word"'), await faces('"слово"')]).toEqual([4, 6]);
  });
});

describe('text stays text', () => {
  const WORDS = ['"</script><&>]]>"', '"日本語 🦀 👨‍👩‍👧"', `'"'`, '"<!-- $& привет"'];
  const source = matchOn('(&str, char)', [`(${WORDS[0]}, ${WORDS[2]})`, `(${WORDS[1]}, _)`, `(${WORDS[3]}, _)`]);

  testReading('in SVG and PDF, whatever fonts the machine has', async () => {
    const subject = subjectIn(source);
    const [inSvg, [inPdf]] = [
      textOfSvg(read((await exported(subject, 'svg'))[0])),
      pagesOf((await exported(subject, 'pdf'))[0]!),
    ];
    for (const word of WORDS) {
      expect(inSvg).toContain(word);
      expect(unspaced(inPdf!)).toContain(unspaced(word));
    }
  });

  testReading("in a deck's notes", async () => {
    const subject = subjectIn(source, 'lowering');
    const [deck] = await exported(subject, 'pptx', { steps: [0, 0], scale: 0.25 });
    expect(xpath(inDeck(deck, 'notesSlides/notesSlide1.xml'), 'string(/)')).toContain(WORDS[0]);
    expect(xpath(inDeck(deck, 'slides/slide1.xml'), 'count(//*[local-name()="pic"])')).toBe('1');
  });

  testReading('and a name of 200 letters is shortened, with the whole on hover', async () => {
    const svg = read((await exported(subjectIn(AWKWARD[1]!), 'svg'))[0]);
    expect(textOfSvg(svg)).toContain('…');
    expect(xpath(svg, '//*[local-name()="title"]/text()')).toContain(LONG_NAME);
  });

  test('letters that no font has are named in a warning, and bundled ones are not', async () => {
    const subject = subjectIn(matchOn('&str', ['"ж λ ő \u{2fffc}"']));
    const { warnings } = await render({ subject, format: 'png', style: SLIDE, steps: [0, 0], scale: 0.25, seconds: 1 });
    expect(warnings).toEqual([expect.stringContaining('has \u{2fffc}, so each is drawn as a box')]);
  });
});

test.each([
  ['export length (1,000 steps)', { steps: [0, 1000], scale: 0.25 }],
  ['picture size (64,000,000 pixels)', { steps: [0, 0], scale: 9 }],
  ['export size (2,000,000,000 pixels in all steps)', { steps: [0, 99], scale: 8 }],
] as const)('past the limit on %s, nothing is drawn', async (limit, choices) => {
  const job = { subject: route, format: 'png', style: SLIDE, seconds: 1, ...choices } as const;
  await expect(render(job, () => expect.unreachable())).rejects.toThrow(limit);
});
