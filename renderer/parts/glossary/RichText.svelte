<!-- @component A lesson's text. It is a tree of known tags, so nothing in it is ever read as HTML. -->
<script lang="ts">
  import { termKey, type RichText } from '../../contract/course';
  import { colouredRuns } from '../../diagrams/highlight';
  import { host } from '../../state/connect';
  import { tutor } from '../../state/tutor.svelte';
  import { notices } from '../../ui/notices.svelte';
  import TermLink from './TermLink.svelte';

  let { text }: { text: RichText } = $props();

  /** Browsers would break `#[repr(C)]` after the `#`. Longer code may have to break somewhere. */
  const LONGEST_UNBROKEN = 20;

  function follow(event: MouseEvent, go: () => unknown): void {
    event.preventDefault();
    void notices.attempt(go);
  }
</script>

<!-- A space between two of these tags would show in the text. -->
<!-- prettier-ignore -->
{#snippet nodes(list: RichText)}{#each list as node, index (index)}{#if typeof node === 'string'}{node}{:else}{@render element(node)}{/if}{/each}{/snippet}

{#snippet element(node: Exclude<RichText[number], string>)}
  {#if node.tag === 'listing'}
    {@const runs = node.language === 'rust' ? colouredRuns(node.text) : [{ text: node.text, colour: undefined }]}
    <pre>{#each runs as run, index (index)}<span style:color={run.colour && `var(--${run.colour})`}>{run.text}</span
        >{/each}</pre>
  {:else if node.tag === 'picture'}
    <img src={node.address} alt={node.text} />
  {:else if node.tag === 'term'}
    {@const term = tutor.terms.get(termKey(node.target))}
    {#if term}<TermLink {term}>{@render nodes(node.children)}</TermLink>{:else}{@render nodes(node.children)}{/if}
  {:else if node.tag === 'lesson'}
    {@const lesson = tutor.lesson(node.target)}
    {#if lesson}
      <a href="#{lesson.id}" onclick={(event) => follow(event, () => tutor.open(lesson))}>
        {@render nodes(node.children)}
      </a>
    {:else}{@render nodes(node.children)}{/if}
  {:else if node.tag === 'link'}
    {@const { target } = node}
    <a
      href={target}
      rel="external"
      title={target}
      onclick={(event) => follow(event, () => host.call('openLink', target))}
    >
      {@render nodes(node.children)}
    </a>
  {:else if node.tag === 'br' || node.tag === 'hr'}
    <svelte:element this={node.tag} />
  {:else if node.tag === 'th' && node.children.length === 0}
    <td></td>
  {:else if node.tag === 'code'}
    <code class={{ short: node.children.join('').length <= LONGEST_UNBROKEN }}>{@render nodes(node.children)}</code>
  {:else}
    <svelte:element this={node.tag === 'h4' ? 'h3' : node.tag}>{@render nodes(node.children)}</svelte:element>
  {/if}
{/snippet}

<div class="text">{@render nodes(text)}</div>

<style>
  /* On white, since most pictures are drawn for it. */
  img {
    max-width: 100%;
    border-radius: 6px;
    background: white;
  }
  .text,
  .text :global(blockquote) {
    display: flex;
    flex-direction: column;
    gap: 0.8em;
    line-height: 1.6;
    overflow-wrap: break-word;
  }
  .text :global {
    :where(p, li, td, th) code {
      padding: 0.1em 0.28em;
      border-radius: 4px;
      background: rgb(128 140 170 / 0.14);
      font-size: 0.87em;
      -webkit-box-decoration-break: clone;
      box-decoration-break: clone;
    }
    :where(p, li) code.short {
      white-space: nowrap;
    }
    strong {
      font-weight: 600;
    }
    h3 {
      margin-top: 0.4em;
      font-size: 1.05em;
    }
    ul,
    ol {
      padding-left: 1.35em;
    }
    li + li {
      margin-top: 0.35em;
    }
    blockquote {
      margin: 0.2em 0;
      padding: 0.75em 1em;
      border-left: 3px solid var(--accent);
      border-radius: 4px 10px 10px 4px;
      background: var(--accent-soft);
    }
    table {
      border-collapse: collapse;
      font-size: 0.9em;
      line-height: 1.45;
    }
    th,
    td {
      padding: 0.4em 0.7em 0.4em 0;
      border-bottom: 1px solid var(--divider);
      text-align: left;
      vertical-align: top;
    }
    th {
      color: var(--muted);
      font-size: 0.92em;
      font-weight: 600;
    }
    hr {
      width: 100%;
      border: 0;
      border-top: 1px solid var(--divider);
    }
  }
  pre {
    padding: 0.75em 0.95em;
    border: 1px solid var(--divider);
    border-radius: 8px;
    background: var(--canvas);
    font-size: 0.83em;
    white-space: pre-wrap;
  }
  a {
    border-radius: 3px;
    color: var(--accent);
    text-underline-offset: 3px;
  }
</style>
