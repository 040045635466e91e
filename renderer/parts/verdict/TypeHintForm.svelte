<!-- @component Lets the user supply the type of a matched value, and take it back. -->
<script lang="ts">
  import type { Span } from '../../../engine/base';
  import type { Session } from '../../state/session.svelte';

  let { session, scrutinee, given }: { session: Session; scrutinee: Span; given: string | undefined } = $props();
  let type = $derived(given ?? '');

  function supply(supplied: string): void {
    const { file, lo, hi } = scrutinee;
    const others = session.source.typeHints.filter(
      (hint) => hint.file !== file || hint.offset < lo || hint.offset >= hi,
    );
    session.change({ typeHints: supplied ? [...others, { file, offset: lo, type: supplied }] : others });
  }
</script>

<form
  onsubmit={(event) => {
    event.preventDefault();
    supply(type.trim());
  }}
>
  <input
    class="field"
    bind:value={type}
    aria-label="The type of the matched value"
    placeholder="Its type, such as Option<u8>"
    spellcheck="false"
  />
  <button class="button">Use type</button>
  {#if given}<button type="button" class="button quiet" onclick={() => supply('')}>Forget</button>{/if}
</form>

<style>
  form {
    display: flex;
    gap: 6px;
  }
  button {
    flex: none;
  }
</style>
