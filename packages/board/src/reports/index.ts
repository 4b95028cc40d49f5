export { markdownTable, markdownText } from './markdown.ts';
export { generatedLine, localMinute, sameButForTimestamp } from './timestamp.ts';
