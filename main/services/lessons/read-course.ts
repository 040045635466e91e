/** Folders of lessons, read into one course. What is broken is reported and left out. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CHAPTERS, termKey, termsByForm, type Fault, type Term } from '../../../renderer/contract/course';
import { PACKAGE_ROOT } from '../base/locations';
import { reasonOf, UserError } from '../base/user-error';
import { Broken, unlessBroken } from './fault';
import type { Reference } from './markdown';
import { GLOSSARY_FILE, readGlossary } from './read-glossary';
import { LESSON_FILE, readLesson, type ReadLesson } from './read-lesson';

export const BUILT_IN_LESSONS = join(PACKAGE_ROOT, 'lessons');

export interface ReadCourse {
  readonly lessons: readonly ReadLesson[];
  readonly glossary: readonly Term[];
  readonly faults: readonly Fault[];
}

/** Each folder is one lesson, or holds several. Where two define a term, the later counts. */
export function readCourse(folders: readonly string[]): ReadCourse {
  const faults: Fault[] = [];
  const lessons: ReadLesson[] = [];
  const paths = folders.flatMap((folder) => unlessBroken(faults, () => lessonFoldersIn(folder)).flat());
  for (const path of new Set(paths)) {
    for (const read of unlessBroken(faults, () => readLesson(path))) {
      const twin = lessons.find(({ lesson }) => lesson.id === read.lesson.id);
      if (twin) faults.push({ ...read.idAt, message: `the id \`${read.lesson.id}\` is taken by ${twin.idAt.file}` });
      else lessons.push(read);
    }
  }
  const chapterOf = ({ lesson }: ReadLesson): number => Object.keys(CHAPTERS).indexOf(lesson.chapter);
  lessons.sort((a, b) => chapterOf(a) - chapterOf(b) || a.lesson.order - b.lesson.order);

  const glossaries = [...new Set(folders.map((folder) => (isLesson(folder) ? dirname(folder) : folder)))]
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
  return { lessons, glossary, faults };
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
