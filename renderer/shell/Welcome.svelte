<!-- @component The first launch: a choice between the course and the workbench. -->
<script lang="ts">
  import FileCode from '@lucide/svelte/icons/file-code';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import { isOffered } from '../state/abilities';
  import { navigation } from '../state/navigation.svelte';
  import { runCommand } from '../state/run-command';
  import { tutor } from '../state/tutor.svelte';
  import Logo from './Logo.svelte';
</script>

<div class="welcome">
  <Logo size={84} />
  <h2>See why Rust accepts or rejects a pattern</h2>
  <p class="lead">
    rustc tells you that a match is not exhaustive. Matchscope runs the same check on your code and draws it, step by
    step.
  </p>
  <div class="choices">
    <button onclick={() => tutor.load().then(() => tutor.open(tutor.course.lessons[0]))}>
      <GraduationCap size={26} />
      <b>Start the course</b>
      <span>Short lessons with pictures and exercises, from a first <code>match</code> to never patterns.</span>
    </button>
    <button onclick={() => navigation.go('workbench')}>
      <FileCode size={26} />
      <b>Explain my code</b>
      <span>
        Paste the code behind an error, or open a file{isOffered('open-folder') ? ' or a crate' : ''}, for the reason
        and the fix.
      </span>
    </button>
  </div>
  <p>
    Or <button class="link" onclick={() => runCommand('examples')}>browse the examples</button>. Nothing leaves this
    machine.
  </p>
</div>

<style>
  .welcome {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 14px;
    padding: 24px 24px 8vh;
    background: radial-gradient(70% 60% at 50% 0, var(--accent-soft), transparent) var(--canvas);
    text-align: center;
  }
  h2 {
    font-size: 32px;
    font-weight: 700;
    letter-spacing: -0.02em;
  }
  p,
  span {
    color: var(--muted);
  }
  .lead {
    max-width: 560px;
    font-size: 17px;
  }
  .choices {
    display: flex;
    gap: 16px;
    margin: 22px 0 14px;
  }
  .choices button {
    display: flex;
    flex-direction: column;
    gap: 6px;
    width: 310px;
    padding: 22px 24px;
    border: 1px solid var(--border);
    border-radius: 14px;
    background: var(--surface);
    color: var(--accent);
    box-shadow: var(--shadow-low);
    transition: box-shadow 0.15s;
  }
  .choices button:hover {
    border-color: var(--accent);
    box-shadow: var(--shadow-high);
  }
  b {
    margin-top: 6px;
    color: var(--ink);
    font-size: 18px;
    font-weight: 600;
  }
</style>
