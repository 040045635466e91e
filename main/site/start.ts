/** The script that a site runs before the page. Its own element names the engine's script and the course. */
import type { Course } from '../../renderer/contract/course';
import type { Site } from '../../renderer/contract/site';
import { UserError } from '../services/base/user-error';
import { QuestionQueue, type Answer, type Listener } from '../services/engine/question-queue';
import { shelfInMemory } from './browser-store';
import { readLink, writeLink } from './links';
import { siteHost } from './site-host';
import { UNAVAILABLE } from './unavailable';

const { engine = '', course = '' } = document.currentScript?.dataset ?? {};
const isEmbedded = window.self !== window.top && location.hash !== '';
const unkept = shelfInMemory();

function startWorker({ answered, failed }: Listener): Worker {
  const worker = new Worker(engine);
  worker.onmessage = ({ data }: MessageEvent<Answer>) => answered(data);
  worker.onerror = ({ message }) => failed(message ? `crashed (${message})` : 'could not be fetched from the server');
  return worker;
}

async function fetchCourse(): Promise<Course> {
  try {
    return (await (await fetch(course)).json()) as Course;
  } catch {
    throw new UserError('The lessons could not be fetched from the server. Reload the page to try again.');
  }
}

const site: Site = {
  host: siteHost({
    engine: new QuestionQueue(startWorker),
    course: fetchCourse,
    shelf: () => (isEmbedded ? unkept : localStorage),
    prefix: `matchscope ${new URL('.', location.href).pathname} `,
  }),
  unavailable: UNAVAILABLE,
  isEmbedded,
  readLink,
  writeLink,
};
Object.assign(window, { matchscopeSite: site });

// A browser runs neither modules nor workers from a file, and would show an empty page.
if (location.protocol === 'file:') {
  addEventListener('DOMContentLoaded', () =>
    document.body.append('This site needs a file server. To try it, run "python3 -m http.server" in its folder.'),
  );
}
