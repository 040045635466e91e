<!-- @component One generated problem, and the way to the next. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { untrack } from 'svelte';
  import type { Problem, Ticket } from '../../../../engine/tutor';
  import { NO_TALLY, NO_WORK } from '../../../contract/progress';
  import { studyOf } from '../../../contract/studies';
  import { host } from '../../../state/connect';
  import { Session } from '../../../state/session.svelte';
  import { tutor } from '../../../state/tutor.svelte';
  import { messageOf, notices } from '../../../ui/notices.svelte';
  import { Activity } from '../exercise/activity.svelte';
  import Desk from '../lesson/Desk.svelte';
  import PageHeader from '../lesson/PageHeader.svelte';
  import { tallyAfter, tallyAfterMiss } from '../schedule';
  import { LEVELS, scoreOf, TOPICS, topicsOf } from '../topics';
  import { changePractice, leaveProblem, setProblem } from './actions';
  import { stepOf } from './problem-step';

  let { ticket }: { ticket: Ticket } = $props();
  /** The last problem stays on show until the next has been made. */
  let shown = $state.raw<{ ticket: Ticket; activity: Activity; isReturn: boolean }>();
  const leave = (): void => leaveProblem();
  const tallyOf = ({ topic }: Ticket): typeof NO_TALLY => tutor.progress.tallies[topic] ?? NO_TALLY;

  function set(own: Ticket, problem: Problem): void {
    const { current, choice } = tutor.progress.practice;
    const step = stepOf(problem, tutor.findTerms);
    const session = shown?.activity.session ?? new Session(studyOf(step.source));
    session.concealed = true;
    const activity = new Activity(step, session, current?.work ?? NO_WORK, {
      keep: (work, typing) => own === ticket && changePractice({ current: { ticket: own, work } }, typing),
      missed: () => tutor.record({ tallies: { [own.topic]: tallyAfterMiss(tallyOf(own)) } }),
      ended: (work) => tutor.record({ tallies: { [own.topic]: tallyAfter(tallyOf(own), work) } }),
    });
    shown = { ticket: own, activity, isReturn: choice === 'mixed' && tallyOf(own).owed > 0 };
  }

  $effect(() => {
    const wanted = ticket;
    let isWanted = true;
    host.call('practiceProblem', wanted).then(
      (problem) => isWanted && untrack(() => set(wanted, problem)),
      (error: unknown) => isWanted && (notices.tell(messageOf(error)), leave()),
    );
    return () => (isWanted = false);
  });
</script>

<div aria-busy={shown?.ticket !== ticket}></div>
{#if shown}
  {@const { activity, isReturn } = shown}
  {@const { topic, difficulty, seed, series } = shown.ticket}
  {@const level = LEVELS.find(({ name }) => name === difficulty)?.title}
  {@const lesson = tutor.course.lessons.find((each) => topicsOf(each).includes(topic))}
  <Desk
    {activity}
    kicker="Problem {seed}{series ? ` of series ${series}` : ''}{isReturn ? ' · A topic that you missed' : ''}"
  >
    {#snippet header()}
      <PageHeader
        back="Topics"
        onback={leave}
        title={TOPICS[topic].title}
        detail="{level} · {scoreOf(tutor.progress.tallies[topic])}"
      />
    {/snippet}
    {#snippet footer()}
      <span>
        {#if lesson}<button class="button" onclick={() => tutor.open(lesson)}>Read the lesson</button>{/if}
      </span>
      <button
        class={['button', { primary: !activity.isOpen }]}
        data-onward
        onclick={() => setProblem(seed + 1, series)}
      >
        {activity.isOpen ? 'Skip' : 'Next problem'}<ArrowRight size={15} />
      </button>
    {/snippet}
  </Desk>
{/if}
