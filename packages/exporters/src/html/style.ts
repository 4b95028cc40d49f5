export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #fbfbfc; --well: #f0f1f4; --card: #fff; --line: #dcdfe5; --text: #1b1f27; --soft: #586070; --link: #1d5bd0;
  --grey: #7b8494; --blue: #2a6fdb; --amber: #965a00; --violet: #7550d6; --green: #1f8449; --red: #bd2b2b;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #111318; --well: #181b21; --card: #21252d; --line: #323843; --text: #e7e9ee; --soft: #a0a8b6; --link: #86b2ff;
    --blue: #6ba1f7; --amber: #e8b04f; --violet: #ad94f5; --green: #5cc587; --red: #ff8b85;
  }
}
[data-status] { --tone: var(--grey); }
[data-status=ready] { --tone: var(--blue); }
[data-status=in_progress] { --tone: var(--amber); }
[data-status=review] { --tone: var(--violet); }
[data-status=done] { --tone: var(--green); }
[data-status=blocked] { --tone: var(--red); }

* { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  margin: 0; background: var(--page); color: var(--text); overflow-wrap: anywhere;
  font: 14px/1.45 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
}
a { color: var(--link); }
a:focus-visible, input:focus-visible { outline: 2px solid var(--link); outline-offset: -1px; }

.top { display: flex; flex-wrap: wrap; gap: 12px 24px; align-items: center; justify-content: space-between; padding: 20px 20px 16px; }
.top h1 { margin: 0; font-size: 20px; letter-spacing: -.01em; }
.top p { margin: 2px 0 0; color: var(--soft); font-size: 13px; }
.filter { display: flex; gap: 10px; align-items: center; color: var(--soft); white-space: nowrap; }
.filter input {
  width: 290px; padding: 7px 11px; border: 1px solid var(--line); border-radius: 8px;
  background: var(--card); color: var(--text); font: inherit;
}
.filter input::placeholder { color: var(--soft); }
.jump { display: none; }

.board { display: flex; gap: 12px; align-items: flex-start; padding: 0 20px 20px; overflow-x: auto; }
.column { display: flex; flex: 1 0 196px; flex-direction: column; max-width: 480px; border-radius: 10px; background: var(--well); }
.column h2 { display: flex; flex-wrap: wrap; gap: 2px 7px; align-items: center; margin: 0; padding: 11px 12px 8px; font-size: 13px; }
.column h2::before, .status::before { content: ""; width: 8px; height: 8px; border-radius: 50%; background: var(--tone); }
.count, .wip-badge { color: var(--soft); font-weight: 400; }
.wip-badge { margin-left: auto; font-size: 12px; }
.wip-exceeded { box-shadow: inset 0 0 0 1px var(--red); }
.wip-exceeded .wip-badge { color: var(--red); font-weight: 600; }
.cards { padding: 1px 6px 0; }
.cards:empty::after { content: "No items"; display: block; padding: 4px 6px 14px; color: var(--soft); font-size: 13px; }

.card {
  display: block; margin-bottom: 6px; padding: 9px 11px 10px; border: 1px solid var(--line); border-radius: 7px;
  background: var(--card); color: inherit; text-decoration: none;
  content-visibility: auto; contain-intrinsic-size: auto 64px;
}
.card:hover { border-color: var(--grey); }
.card-id { display: flex; flex-wrap: wrap; gap: 0 6px; align-items: baseline; color: var(--soft); font-size: 12px; }
.type { font-size: 10px; font-weight: 600; letter-spacing: .04em; }
.priority { margin-left: auto; }
.priority-critical .priority { color: var(--red); font-weight: 600; }
.priority-high .priority { color: var(--amber); font-weight: 600; }
.card-title { margin-top: 2px; font-weight: 500; }
.card-meta { display: flex; flex-wrap: wrap; gap: 4px; align-items: center; margin-top: 7px; color: var(--soft); font-size: 12px; }
.card-meta:empty { display: none; }
.card-meta .assignee { margin-right: 2px; }
.tag { display: inline-block; padding: 0 7px; border: 1px solid var(--line); border-radius: 10px; color: var(--soft); font-size: 12px; }

.panel { display: none; position: fixed; inset: 0; z-index: 2; outline: none; }
.panel:target { display: flex; }
.panel:has(:target) { display: flex; }
.prose [id] { scroll-margin-top: 64px; }
.shade { flex: 1; background: #0006; cursor: default; }
.panel article {
  width: min(680px, 100%); padding: 0 28px 40px; overflow-y: auto; overscroll-behavior: contain; background: var(--card);
}
.panel-top {
  display: flex; align-items: center; justify-content: space-between; position: sticky; top: 0;
  margin: 0; padding: 14px 0 8px; background: var(--card); color: var(--soft); font-size: 13px;
}
.close { padding: 6px 12px; border: 1px solid var(--line); border-radius: 7px; color: var(--text); text-decoration: none; }
.panel h2 { margin: 0 0 16px; font-size: 22px; line-height: 1.25; letter-spacing: -.01em; }
.panel h3 { margin: 24px 0 8px; font-size: 16px; }
.panel dl { display: grid; grid-template-columns: 96px 1fr; gap: 6px 12px; margin: 0 0 18px; padding-bottom: 18px; border-bottom: 1px solid var(--line); }
.panel dt { color: var(--soft); }
.panel dd { margin: 0; }
.status { display: inline-flex; gap: 7px; align-items: center; }
.comment { margin-top: 8px; padding: 0 14px; border: 1px solid var(--line); border-radius: 8px; }
.comment > p { margin-bottom: -6px; color: var(--soft); font-size: 13px; }
.comment b { color: var(--text); }

.prose { font-size: 15px; line-height: 1.55; }
.prose :is(p, ul, ol, pre, table, blockquote) { margin: 10px 0; }
.prose :is(ul, ol) { padding-left: 24px; }
.prose code { padding: 1px 4px; border-radius: 4px; background: var(--well); font: 13px ui-monospace, Menlo, Consolas, monospace; }
.prose pre { padding: 10px 12px; border-radius: 7px; background: var(--well); white-space: pre-wrap; }
.prose pre code { padding: 0; }
.prose blockquote { padding-left: 12px; border-left: 3px solid var(--line); color: var(--soft); }
.prose table { border-collapse: collapse; }
.prose :is(th, td) { padding: 4px 10px; border: 1px solid var(--line); }
.prose hr { border: 0; border-top: 1px solid var(--line); }
.task-list-item { list-style: none; }
.task-list-item input {
  appearance: none; width: 15px; height: 15px; margin: 0 4px 0 -23px; vertical-align: text-top; border: 1.5px solid var(--grey); border-radius: 4px;
}
.task-list-item input:checked { border-color: var(--green); background: var(--green); }
.task-list-item input:checked::after { content: "✓"; display: block; color: var(--card); font: 700 11px/12px sans-serif; text-align: center; }

@media screen and (min-width: 701px) {
  body { display: flex; flex-direction: column; height: 100vh; }
  .board { flex: 1; min-height: 0; }
  .column { max-height: 100%; }
  .cards { overflow-y: auto; scrollbar-width: thin; }
}
@media print, (max-width: 700px) {
  .top { padding: 16px 12px 4px; }
  .filter { flex: 1 0 100%; flex-direction: row-reverse; gap: 0; }
  .filter input { flex: 1; width: 0; font-size: 16px; }
  .filter output:not(:empty) { margin-left: 10px; }
  .jump { display: flex; gap: 6px; position: sticky; top: 0; z-index: 1; padding: 8px 12px; overflow-x: auto; background: var(--page); }
  .jump a { padding: 6px 11px; border-radius: 16px; background: var(--well); color: inherit; text-decoration: none; white-space: nowrap; }
  .board { display: block; padding: 0 12px; }
  .column { max-width: none; margin-bottom: 12px; scroll-margin-top: 52px; }
  .panel article { padding: 0 16px 32px; }
}
@media print { .filter, .jump { display: none; } .card { break-inside: avoid; content-visibility: visible; } }
`;
