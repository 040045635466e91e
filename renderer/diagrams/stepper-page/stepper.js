// The stepper of an exported web page. It goes into the file as it stands, so it is plain JavaScript.
{
  const page = document.querySelector('.matchscope');
  const picture = page.querySelector('svg');
  const figures = [...page.querySelectorAll('[data-figure]')];
  const steps = [...page.querySelectorAll('li')];
  const [back, play, next, scrubber, counter] = page.querySelector('nav').children;
  const KEYS = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1, Home: -Infinity, End: Infinity };
  let current = 0;
  let timer;

  const show = (wanted) => {
    current = Math.max(0, Math.min(wanted, steps.length - 1));
    const { dataset, textContent } = steps[current];
    picture.replaceChildren(picture.querySelector('title'), ...dataset.figures.split(' ').map((each) => figures[each]));
    page.querySelector('[aria-live]').textContent = textContent;
    scrubber.value = current;
    counter.textContent = `Step ${current + 1} of ${steps.length}`;
  };
  const stop = () => {
    timer = clearInterval(timer);
    play.textContent = 'Play';
  };
  const goTo = (wanted) => {
    stop();
    show(wanted);
  };
  const advance = () => (current + 2 < steps.length ? show : goTo)(current + 1);

  back.onclick = () => goTo(current - 1);
  next.onclick = () => goTo(current + 1);
  scrubber.oninput = () => goTo(scrubber.valueAsNumber);
  play.onclick = () => {
    if (timer) return stop();
    if (current === steps.length - 1) show(0);
    timer = setInterval(advance, 1000 * page.dataset.seconds);
    play.textContent = 'Pause';
  };
  document.onkeydown = (event) => {
    if (!(event.key in KEYS) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    goTo(current + KEYS[event.key]);
  };
  page.querySelector('nav').hidden = steps.length < 2;
  show(0);
}
