import { presenter } from '../entries/presenter.ts';
import { escapeLine } from '../terminal/escape.ts';

/** Serves every task whose answer is its message. */
export default presenter<'agents.register'>({ text: ({ answer }) => escapeLine(answer.message) });
