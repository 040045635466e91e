<!-- @component Endless problems: the choice of topic, or the problem that is under way. -->
<script lang="ts">
  import { tutor } from '../../../state/tutor.svelte';
  import ProblemPage from './ProblemPage.svelte';
  import TopicList from './TopicList.svelte';

  const ticket = $derived(tutor.progress.practice.current?.ticket);
</script>

{#if !tutor.loaded}
  <div aria-busy="true"></div>
{:else if ticket}
  <ProblemPage {ticket} />
{:else}
  <TopicList />
{/if}
