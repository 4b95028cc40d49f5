/** Runs in the reader's browser: the filter box, `/` to reach it, and Escape to close an item. */
export const SCRIPT = String.raw`
const filter = document.querySelector('.filter');
const input = filter.querySelector('input');
const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
let entries;

function describe(card) {
  const panel = document.getElementById(decodeURIComponent(card.hash.slice(1)));
  const marked = (mark, selector) => [...panel.querySelectorAll(selector)].map((node) => mark + node.textContent);
  const texts = [marked('', '.panel-top span, h2, dd, .prose'), marked('@', '.assignee'), marked('#', '.tag')];
  return { card, text: fold(texts.flat().join(' ')) };
}

function applyFilter() {
  entries ??= [...document.querySelectorAll('.card')].map(describe);
  const words = fold(input.value).split(/\s+/).filter(Boolean);
  for (const { card, text } of entries) card.hidden = !words.every((word) => text.includes(word));
  const shown = (parent) => parent.querySelectorAll('.card:not([hidden])').length;
  document.querySelectorAll('.column').forEach((column, index) => {
    column.querySelector('.count').textContent = shown(column);
    document.querySelectorAll('.jump b')[index].textContent = shown(column);
  });
  filter.querySelector('output').textContent = words.length > 0 ? shown(document) + ' of ' + entries.length : '';
}

filter.hidden = false;
input.addEventListener('input', applyFilter);
addEventListener('keydown', (event) => {
  const open = document.querySelector(':target')?.closest('.panel');
  if (event.key === 'Escape' && open) {
    const card = document.querySelector('.card[href="#' + encodeURIComponent(open.id) + '"]');
    open.querySelector('.close').click();
    card.focus();
  } else if (event.key === '/' && !open && event.target !== input) {
    event.preventDefault();
    input.focus();
  }
});
`;
