import { join } from 'node:path';
import { termKey, type Term } from '../../../renderer/contract/course';
import { Broken } from './fault';
import { readWithin } from './lesson-files';
import { splitAt, TextReader, tokenize, type Reference } from './markdown';

export const GLOSSARY_FILE = 'glossary.md';

const DETAIL = /^(Also|Lesson):(.*)$/;

/** The glossary in a folder of lessons. Throws `Broken`. */
export function readGlossary(folder: string): { terms: Term[]; references: readonly Reference[] } {
  const file = join(folder, GLOSSARY_FILE);
  const lines = readWithin(folder, GLOSSARY_FILE, { file, line: 1 }).split('\n');
  const { sections } = splitAt('h2', tokenize(lines.map((line) => (DETAIL.test(line) ? '' : line)).join('\n')));
  const reader = new TextReader(file);
  const owners = new Map<string, number>();
  const terms = sections.map(({ title: name, line, tokens }, index): Term => {
    const details = lines.slice(line, sections[index + 1]?.line).map((each) => DETAIL.exec(each));
    const detail = (key: string): string | undefined => details.find((each) => each?.[1] === key)?.[2]?.trim();
    const forms = (detail('Also') ?? '').split(',').flatMap((form) => form.trim() || []);
    for (const key of [name, ...forms].map(termKey)) {
      const owner = owners.get(key) ?? line;
      if (owner !== line) throw new Broken({ file, line }, `"${key}" is defined already, on line ${owner}`);
      owners.set(key, line);
    }
    if (!name || tokens.length === 0) throw new Broken({ file, line }, 'a term needs a name and a definition');
    const lesson = detail('Lesson') || undefined;
    if (lesson) reader.refer('lesson', lesson, line);
    return { name, forms, lesson, definition: reader.read(tokens) };
  });
  return { terms, references: reader.references };
}
