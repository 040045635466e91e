/** The entry point of the engine's Web Worker. */
import { answering } from '../services/engine/answering';
import { sourceQuestions } from '../services/engine/source-questions';
import { analysisOfTexts } from '../services/projects/latest-analysis';

const answer = answering(sourceQuestions(analysisOfTexts), (reply) => postMessage(reply));
addEventListener('message', ({ data }) => void answer(data));
