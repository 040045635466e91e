<!-- @component A session on the whole screen. -->
<script lang="ts">
  import type { Session } from '../../state/session.svelte';
  import { fillScreen } from './full-screen.svelte';
  import Live from './Live.svelte';

  let { session, onleave }: { session: Session; onleave: () => void } = $props();
  fillScreen(
    () => onleave(),
    () => false,
  );
</script>

<Live {session} {onleave} />
