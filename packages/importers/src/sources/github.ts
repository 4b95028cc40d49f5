import { isObject, KanbanError } from '@yurtle-kanban/board';
import { STRANGER_ENDING } from '@yurtle-kanban/yurtle/text';
import {
  collect,
  type Link,
  type LinkKind,
  linksTo,
  type SkippedRecord,
  type Tracker,
  type TrackerComment,
  type TrackerRecord,
} from '../record.ts';
import { labelledPriority, labelledType } from '../vocabulary.ts';
import { FieldReader, textOf } from './field-reader.ts';
import { readJsonRecords } from './json-records.ts';

const LINK_FIELDS: [field: string, kind: LinkKind][] = [
  ['parent', 'parent'],
  ['subIssues', 'child'],
  ['blockedBy', 'depends_on'],
  ['blocking', 'blocks'],
];
const OF_THE_TEAM = ['OWNER', 'MEMBER', 'COLLABORATOR'];
const NO_NUMBER = 'It lacks a number or a title';

/** Reads the output of `gh issue list --json`, or issues from the REST API. */
export function readGitHub(text: string): Tracker {
  const results = readJsonRecords(text, readIssue);
  if (results.length > 0 && results.every((result) => 'reason' in result && result.reason === NO_NUMBER)) {
    throw new KanbanError('invalid_input', 'No entry has both a number and a title', {
      hint: 'Make the file with: gh issue list --state all --limit 10000 --json number,url,title,body,state,stateReason,labels,assignees,author,milestone,comments,createdAt,updatedAt,closedAt',
    });
  }
  return collect(results);
}

function readIssue(fields: FieldReader, position: string): TrackerRecord | SkippedRecord {
  const repository = repositoryOf(fields) ?? '';
  const number = fields.text('number');
  const title = fields.text('title');
  if (!number || !title) return { place: position, reason: NO_NUMBER };
  const place = `#${number}`;
  if (fields.peek('pull_request')) return { place, reason: 'It is a pull request' };

  const labels = fields.objects('labels', (label) => label.text('name')).concat(fields.list('labels'));
  const status = fields.text('state');
  const reason = fields.text('stateReason');
  const author = fields.take('author', nameOf) ?? fields.take('user', nameOf);
  const milestone = fields.take('milestone', nameOf);
  return {
    place,
    id: `${repository}#${number}`,
    title,
    body: fields.text('body'),
    type: fields.take('issueType', nameOf) ?? fields.take('type', nameOf) ?? labelledType(labels),
    status,
    resolution: status?.toLowerCase() === 'closed' ? reason : undefined,
    priority: labelledPriority(labels),
    assignees: fields.objects('assignees', (person) => person.text('login')),
    tags: labels,
    created: fields.time('createdAt'),
    updated: fields.time('updatedAt'),
    closed: fields.time('closedAt'),
    comments: fields.objects('comments', readComment),
    links: readLinks(fields, repository),
    unreadDates: fields.unreadDates,
    extra: { author, milestone, ...fields.rest() },
  };
}

/** Anyone can comment on an issue. By the mark that a sync also gives, the board takes no such text for a program's note. */
function readComment(fields: FieldReader): TrackerComment {
  const login = fields.take('author', nameOf) ?? fields.take('user', nameOf) ?? 'unknown';
  const author = OF_THE_TEAM.includes(fields.text('authorAssociation') ?? '') ? login : login + STRANGER_ENDING;
  return { author, at: fields.time('createdAt'), text: fields.text('body') ?? '' };
}

function readLinks(fields: FieldReader, repository: string): Link[] {
  const idOf = (issue: FieldReader): string | undefined => {
    const number = issue.text('number');
    return number && `${(repository && repositoryOf(issue)) || repository}#${number}`;
  };
  return LINK_FIELDS.flatMap(([field, kind]) => linksTo(kind, fields.objects(field, idOf)));
}

function repositoryOf(fields: FieldReader): string | undefined {
  return /\/([^/]+\/[^/]+)\/(?:issues|pull)\/\d+$/.exec(textOf(fields.peek('url')) ?? '')?.[1];
}

function nameOf(value: unknown): string | undefined {
  if (!isObject(value)) return textOf(value);
  const fields = new FieldReader(value);
  return fields.text('login') ?? fields.text('title') ?? fields.text('name');
}
