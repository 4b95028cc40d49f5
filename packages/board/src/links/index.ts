export { linkedId, writtenLinks } from '../items/wiki-links.ts';
