<!-- @component What a talk or a lesson puts over any screen: its presentation, and its export. -->
<script lang="ts">
  import { talks } from '../../state/talks.svelte';
  import PresentTalk from './PresentTalk.svelte';
  import TalkExport from './TalkExport.svelte';

  const { presented, exported } = $derived(talks);
</script>

{#each presented ? [presented] : [] as shown (shown)}
  <PresentTalk {...shown} onleave={() => (talks.presented = undefined)} />
{/each}
{#each exported ? [exported] : [] as talk (talk)}
  <TalkExport {talk} onclose={() => (talks.exported = undefined)} />
{/each}
