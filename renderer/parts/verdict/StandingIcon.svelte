<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Standing } from '../../contract/sites';

  const LOOKS = {
    error: { Icon: CircleX, colour: 'var(--error)', label: 'Error' },
    warning: { Icon: TriangleAlert, colour: 'var(--warning)', label: 'Warning' },
    note: { Icon: Info, colour: 'var(--accent)', label: 'Note' },
    unchecked: { Icon: CircleQuestionMark, colour: 'var(--muted)', label: 'No verdict' },
    fine: { Icon: CircleCheck, colour: 'var(--good)', label: 'Accepted' },
  };

  let { standing, size = 15 }: { standing: Standing; size?: number } = $props();
  const { Icon, colour, label } = $derived(LOOKS[standing]);
</script>

<Icon {size} color={colour} role="img" aria-label={label} />
