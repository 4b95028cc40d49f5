export { escapeLine, escapeLines } from '@yurtle-kanban/tui/text/escape';
