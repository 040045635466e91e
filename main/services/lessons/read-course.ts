/** Folders of lessons, read into one course. What is broken is reported and left out. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CHAPTERS, termKey, termsByForm, type Chapter, type Fault, type Term } from '../../../renderer/contract/course';
import { PACKAGE_ROOT } from '../base/locations';
import { reasonOf, UserError } from '../base/user-error';
import { Broken, unlessBroken } from './fault';
import { readWithin } from './lesson-files';
import type { Reference } from './markdown';
import { GLOSSARY_FILE, readGlossary } from './read-glossary';
import { LESSON_FILE, readLesson, type ReadLesson } from './read-lesson';
import { CHAPTER_LIST, readYaml } from './schema';

export const BUILT_IN_LESSONS = join(PACKAGE_ROOT, 'lessons');
const CHAPTERS_FILE = 'chapters.yaml';

export interface ReadCourse {
  readonly lessons: readonly ReadLesson[];
  readonly chapters: readonly Chapter[];
  readonly glossary: readonly Term[];
  readonly faults: readonly Fault[];
}

/** Each folder is one lesson, or holds several. Where two define a term, the later counts. */
export function readCourse(folders: readonly string[]): ReadCourse {
  const faults: Fault[] = [];
  const lessons: ReadLesson[] = [];
  const roots = [...new Set(folders.map((folder) => (isLesson(folder) ? dirname(folder) : folder)))];
  const declared = [...CHAPTERS, ...roots.flatMap((root) => unlessBroken(faults, () => readChapters(root)).flat())];
  const chapters = declared.filter(({ id }, index) => declared.findIndex((each) => each.id === id) === index);
  const chapterOf = ({ lesson }: ReadLesson): number => chapters.findIndex(({ id }) => id === lesson.chapter);
  const unknownChapter = `\`chapter\` must be one of ${chapters.map(({ id }) => id).join(', ')}, or be listed in ${CHAPTERS_FILE}`;
  const paths = folders.flatMap((folder) => unlessBroken(faults, () => lessonFoldersIn(folder)).flat());
  for (const path of new Set(paths)) {
    for (const read of unlessBroken(faults, () => readLesson(path))) {
      const twin = lessons.find(({ lesson }) => lesson.id === read.lesson.id);
      if (twin) faults.push({ ...read.idAt, message: `the id \`${read.lesson.id}\` is taken by ${twin.idAt.file}` });
      else if (chapterOf(read) < 0) faults.push({ ...read.chapterAt, message: unknownChapter });
      else lessons.push(read);
    }
  }
  lessons.sort((a, b) => chapterOf(a) - chapterOf(b) || a.lesson.order - b.lesson.order);

  const glossaries = roots
    .filter((folder) => existsSync(join(folder, GLOSSARY_FILE)))
    .flatMap((folder) => unlessBroken(faults, () => readGlossary(folder)));
  const terms = new Map(glossaries.flatMap((each) => each.terms).map((term) => [termKey(term.name), term]));
  const glossary = [...terms].sort(([a], [b]) => a.localeCompare(b, 'en')).map(([, term]) => term);

  // A link that leads nowhere is shown as plain text, so its lesson still loads.
  const forms = termsByForm(glossary);
  const leadsNowhere = ({ kind, target }: Reference): boolean =>
    kind === 'term' ? !forms.has(termKey(target)) : !lessons.some(({ lesson }) => lesson.id === target);
  for (const { kind, target, file, line } of [...lessons, ...glossaries].flatMap((each) => each.references.filter(leadsNowhere))) {
    const message = kind === 'term' ? `the glossary has no term "${target}"` : `there is no lesson \`${target}\``;
    faults.push({ file, line, message });
  }
  return { lessons, chapters, glossary, faults };
}

function readChapters(folder: string): readonly Chapter[] {
  const file = join(folder, CHAPTERS_FILE);
  if (!existsSync(file)) return [];
  return readYaml(CHAPTER_LIST, readWithin(folder, CHAPTERS_FILE, { file, line: 1 }), { file, line: 0 }).value.chapters;
}

function isLesson(folder: string): boolean {
  return existsSync(join(folder, LESSON_FILE));
}

/** Throws a `UserError` where a folder that the user named holds no lesson. */
export function requireLessonsIn(folder: string): void {
  const faults: Fault[] = [];
  unlessBroken(faults, () => lessonFoldersIn(folder));
  if (faults[0]) throw new UserError(`${folder}: ${faults[0].message}`);
}

/** Throws `Broken` where there is none. */
function lessonFoldersIn(folder: string): string[] {
  if (isLesson(folder)) return [folder];
  const at = { file: folder, line: 1 };
  let found: string[];
  try {
    found = readdirSync(folder, { withFileTypes: true })
      // A link to a folder is not followed: it could lead anywhere.
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => join(folder, name))
      .filter(isLesson);
  } catch (error) {
    throw new Broken(at, `the folder cannot be read: ${reasonOf(error)}`);
  }
  if (found.length === 0) throw new Broken(at, `neither this folder nor one in it has a \`${LESSON_FILE}\``);
  return found.sort();
}
