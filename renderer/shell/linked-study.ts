/** What a link shows in a frame. */
import type { LessonStep } from '../contract/course';
import type { Link } from '../contract/site';
import type { Study } from '../contract/source';
import { LAST_STEP } from '../contract/studies';
import { stepOf } from '../screens/tutor/practice/problem-step';
import { host } from '../state/connect';
import { tutor } from '../state/tutor.svelte';
import { placeOf } from './links';

export async function studyAt(link: Link): Promise<Study> {
  switch (link.kind) {
    case 'snippet':
      return link.study;
    case 'problem':
      return studyOfStep(stepOf(await host.call('practiceProblem', link.ticket), tutor.findTerms));
    case 'lesson': {
      const [lesson, step = lesson.steps[0]] = placeOf(link, (await host.call('course', null)).lessons);
      if (!step) throw new Error('This lesson has no steps.');
      return studyOfStep(step);
    }
  }
}

async function studyOfStep({ source, site, diagram, options, at }: LessonStep): Promise<Study> {
  const { siteId } = await host.call('prepareStep', { source, site });
  const step = at === 'last' ? { step: LAST_STEP } : { step: 0, stepId: at };
  return { source, site: siteId, diagram, options, ...step };
}
