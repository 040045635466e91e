/** The course as the app shows it: the user's own lessons are held to all that `lessons verify` asks. */
import { sep } from 'node:path';
import type { Course, Lesson } from '../../../renderer/contract/course';
import { BUILT_IN_LESSONS, readCourse } from './read-course';
import { claimedSteps, placedFaults, type ClaimedStep, type StepFault } from './verify';

export async function checkedCourse(folders: readonly string[], verify: (steps: readonly ClaimedStep[]) => Promise<StepFault[][]>): Promise<Course> {
  const course = readCourse([BUILT_IN_LESSONS, ...folders]);
  const faults = [...course.faults];
  const lessons: Lesson[] = [];
  for (const read of course.lessons) {
    const found = read.idAt.file.startsWith(BUILT_IN_LESSONS + sep) ? [] : await verify(claimedSteps(read));
    faults.push(...placedFaults(read, found));
    // An exercise that nobody can answer is only read, so that its lesson can still be finished.
    const steps = read.lesson.steps.map((step, index) => {
      const fault = step.exercise && found[index]?.find(({ key }) => key === 'exercise' || key === 'site');
      return fault ? { ...step, exercise: undefined, fault: fault.message } : step;
    });
    lessons.push({ ...read.lesson, steps });
  }
  return { lessons, chapters: course.chapters, glossary: course.glossary, folders, faults };
}
