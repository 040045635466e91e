/** Grading and practice: the part that the hosts and the page use. */
export { bindingsOf } from './exercises/binding-type';
export type { Exercise, Task, Grade, TaskPlace, Hole, Piece, Region } from './exercises/exercise';
export { Unsuitable, runOf, siteOf, type Setting } from './exercises/grader';
export { graderFor } from './exercises/graders';
export { generateProblem } from './practice/generate';
export {
  DIFFICULTIES,
  PRACTICE_TOPICS,
  type Ticket,
  type Problem,
  type Difficulty,
  type PracticeTopic,
} from './practice/problem';
