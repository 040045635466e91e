// The stepper of an exported web page. It goes into the file as it stands, so it is plain JavaScript.
{
  const page = document.querySelector('.matchscope');
  const picture = page.querySelector('svg');
  const figures = [...page.querySelectorAll('[data-figure]')];
  const steps = [...page.querySelectorAll('li')];
  const [back, play, next, scrubber, counter] = page.querySelector('nav').children;
  const keys = JSON.parse(page.dataset.keys);
  const { width, height } = picture.viewBox.baseVal;
  const whole = { x: 0, y: 0, width, height };
  const ZOOM_STEP = 1.3;
  let presenter;
  let started;
  let current = 0;
  let timer;

  const figuresOf = (step) => step?.dataset.figures.split(' ').flatMap((each) => figures[each] ?? []) ?? [];
  const look = (box) => picture.setAttribute('viewBox', [box.x, box.y, box.width, box.height].join(' '));
  const zoomBy = (factor) => {
    const { x, y, width: across, height: down } = picture.viewBox.baseVal;
    const size = { width: across / factor, height: down / factor };
    look(size.width >= width ? whole : { x: x + (across - size.width) / 2, y: y + (down - size.height) / 2, ...size });
  };
  const tellPresenter = () => {
    if (!presenter || presenter.closed) return;
    const next = picture.cloneNode();
    next.append(...figuresOf(steps[current + 1]).map((figure) => figure.cloneNode(true)));
    const seconds = Math.floor((Date.now() - started) / 1000);
    const clock = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')} · ${counter.textContent}`;
    const words = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
    const notes = words('p', steps[current].dataset.notes);
    presenter.document.body.firstChild.replaceChildren(words('h1', clock), picture.cloneNode(true), next, notes);
  };
  const openPresenter = () => {
    presenter = open('about:blank', 'presenter', 'popup,width=1000,height=680');
    if (!presenter) return;
    presenter.document.head.replaceChildren(document.querySelector('style').cloneNode(true));
    presenter.document.body.replaceChildren(Object.assign(page.cloneNode(), { className: 'presenter' }));
    presenter.document.onkeydown = document.onkeydown;
    if (!started) setInterval(tellPresenter, 1000);
    started ??= Date.now();
    tellPresenter();
  };
  const show = (wanted) => {
    current = Math.max(0, Math.min(wanted, steps.length - 1));
    picture.replaceChildren(picture.querySelector('title'), ...figuresOf(steps[current]));
    page.querySelector('[aria-live]').textContent = steps[current].textContent;
    scrubber.value = current;
    counter.textContent = `Step ${current + 1} of ${steps.length}`;
    page.classList.remove('blank');
    look(whole);
    tellPresenter();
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
  const stepBy = (by) => goTo(current + (page.classList.contains('blank') ? 0 : by));
  const ACTIONS = {
    next: () => stepBy(1),
    back: () => stepBy(-1),
    first: () => goTo(0),
    last: () => goTo(Infinity),
    blank: () => page.classList.toggle('blank'),
    'full-screen': () => page.requestFullscreen().catch(() => undefined),
    presenter: openPresenter,
    'zoom-in': () => zoomBy(ZOOM_STEP),
    'zoom-out': () => zoomBy(1 / ZOOM_STEP),
    fit: () => look(whole),
  };
  document.onkeydown = (event) => {
    const isForButton = event.key === ' ' && event.target.localName === 'button';
    if (!keys[event.key] || isForButton || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    ACTIONS[keys[event.key]]();
  };
  picture.onpointermove = ({ buttons, movementX, movementY }) => {
    const [box, scale] = [picture.viewBox.baseVal, picture.getScreenCTM().a];
    if (buttons !== 1 || box.width >= width) return;
    look({ x: box.x - movementX / scale, y: box.y - movementY / scale, width: box.width, height: box.height });
  };
  page.querySelector('nav').hidden = steps.length < 2;
  show(0);
}
