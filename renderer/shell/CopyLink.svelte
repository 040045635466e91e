<!-- @component On the static site: copies a link to the step, the problem or the snippet that is on screen. -->
<script lang="ts">
  import LinkIcon from '@lucide/svelte/icons/link';
  import { host, site } from '../state/connect';
  import { notices } from '../ui/notices.svelte';
  import { questions } from '../ui/questions.svelte';
  import { addressOf, linkToScreen } from './links';

  const link = $derived(site && linkToScreen());

  async function copy(): Promise<void> {
    if (!site || !link) return;
    const text = await addressOf(site, link);
    try {
      await host.call('copy', { kind: 'text', text });
      notices.tell('Copied the link.', 'confirmation');
    } catch {
      // A page that came over plain HTTP has no clipboard.
      await questions.ask({
        title: 'Copy this link',
        text: 'This browser does not let the page copy it for you.',
        choices: ['Done'],
        field: { label: 'Link', value: text },
      });
    }
  }
</script>

{#if link}<button class="button" onclick={() => notices.attempt(copy)}><LinkIcon size={15} />Copy link</button>{/if}
