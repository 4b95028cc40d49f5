import type { SavedQuery } from '@yurtle-kanban/core';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { PAGES } from '../../src/contract.ts';
import { submitOnControlEnter, useKeys } from '../parts/keys.ts';
import { Segments } from '../parts/segments.tsx';
import { label } from '../parts/words.ts';
import { useResource } from '../state/resource.ts';
import { navigate, pageAddress, parameter } from '../state/route.ts';
import { Answer } from './answer.tsx';

const QUESTIONS = [
  'open high priority items',
  'my items in progress',
  'unassigned bugs',
  'finished in the last 2 weeks',
];

const FIRST_QUERY = `SELECT ?status (COUNT(?item) AS ?items) WHERE {
  ?item kb:status ?status .
}
GROUP BY ?status
ORDER BY DESC(?items)`;

export function QueryPage(): JSX.Element {
  const language = parameter('sparql') ? 'sparql' : 'q';
  const asked = parameter(language);
  const [typed, setTyped] = useState(asked);
  const field = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  useEffect(() => setTyped(asked), [asked]);
  useKeys({ '/': () => field.current?.focus() });

  const run = (event: Event): void => {
    event.preventDefault();
    if (typed.trim()) navigate(pageAddress(PAGES.query, { [language]: typed }));
  };
  const input = { ref: field, value: typed, onInput: () => setTyped(field.current?.value ?? '') };
  const languages = [
    { text: 'Plain language', address: pageAddress(PAGES.query), isCurrent: language === 'q' },
    {
      text: 'SPARQL',
      address: pageAddress(PAGES.query, { sparql: parameter('sparql') || FIRST_QUERY }),
      isCurrent: language === 'sparql',
    },
  ];
  return (
    <div class="page query-page">
      <div class="query-main">
        <Segments name="Query language" links={languages} />
        <form class="query-form" onSubmit={run} onKeyDown={submitOnControlEnter}>
          {language === 'sparql' ? (
            <textarea {...input} aria-label="SPARQL query" spellcheck={false} />
          ) : (
            <input {...input} aria-label="Question" placeholder="Ask about the board, such as: open bugs about login" />
          )}
          <button type="submit" class="button primary">
            {language === 'sparql' ? 'Run' : 'Ask'}
          </button>
        </form>
        <Answer key={asked} language={language} asked={asked} />
      </div>
      <Suggestions />
    </div>
  );
}

function Suggestions(): JSX.Element {
  const { data: saved = [] } = useResource<SavedQuery[]>('/api/queries');
  return (
    <nav class="suggestions" aria-label="Suggestions">
      <h2>Try asking</h2>
      {QUESTIONS.map((q) => (
        <a key={q} href={pageAddress(PAGES.query, { q })}>
          {label(q)}
        </a>
      ))}
      <h2>Saved queries</h2>
      {saved.map(({ name, description, sparql }) => (
        <a
          key={name}
          href={pageAddress(PAGES.query, { sparql })}
          aria-current={parameter('sparql') === sparql || undefined}
        >
          {name}
          <small>{description}</small>
        </a>
      ))}
    </nav>
  );
}
