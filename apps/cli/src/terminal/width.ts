export { pad, textWidth, truncate, wrap } from '@yurtle-kanban/tui/text/width';
