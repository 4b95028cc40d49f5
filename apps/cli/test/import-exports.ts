// Made-up rows, under the headers and in the spellings of each tool's CSV export.

const sheet = (header, ...rows) =>
  [header, ...rows.map((row) => header.split(',').map((name) => `"${(row[name] ?? '').replaceAll('"', '""')}"`))].join(
    '\n',
  );

const MONDAY = 'Mon Mar 04 2024 07:00:00 GMT+0100 (Mitteleuropäische Normalzeit)';

export const EXPORTS = {
  linear: sheet(
    'ID,Team,Title,Description,Status,Estimate,Priority,Assignee,Labels,Cycle Number,Cycle Start,Created,Updated,Started,Completed,Canceled,Archived,Due Date,Parent issue,Project Milestone,Related to,Blocked by,Duplicate of',
    {
      ID: 'ENG-1',
      Title: 'Checkout',
      Description: "'> Slow",
      Status: 'Building',
      Estimate: '3',
      Priority: 'Urgent',
      Labels: 'Bug, Pay',
      'Cycle Start': MONDAY,
      Created: MONDAY,
      Started: MONDAY,
      'Due Date': 'Fri Mar 29 2024 00:00:00 GMT+0000 (GMT)',
      'Project Milestone': 'v1.0',
    },
    {
      ID: 'ENG-2',
      Title: 'Cart',
      Status: 'Todo',
      Priority: 'No priority',
      'Parent issue': 'ENG-1',
      'Blocked by': 'ENG-3',
    },
    { ID: 'ENG-3', Title: 'Wishlist', Status: 'Dropped', Canceled: MONDAY, Archived: MONDAY },
    { ID: 'ENG-4', Title: 'Basket', Status: 'Canceled', Canceled: MONDAY, 'Duplicate of': 'ENG-2' },
  ),
  gitlab: `Title,Description,Issue ID,State,Author Username,Assignee,Assignee Username,Due Date,Created At (UTC),Closed At (UTC),Milestone,Weight,Labels,Time Estimate
Login,Fails,7,Open,bo,"Ann, Bo","ann, bo",2024-04-02,2024-03-04 09:00:00,,8,5,"priority::high,type::bug",0
Logout,,8,Closed,bo,,,,2024-03-04 09:00:00,2024-03-06 23:30:00,,,,3600
`,
  clickup: sheet(
    'Task ID,Task Name,Task Content,Status,Date Created,Date Created Text,Due Date,Due Date Text,Parent ID,Assignees,Tags,Priority,List Name,Space Name,Checklists,Comments',
    {
      'Task ID': '86a',
      'Task Name': 'Launch',
      'Task Content': 'One\\nTwo',
      Status: 'to do',
      'Date Created': '1709564400000',
      'Date Created Text': '3/4/2024, 9:00:00 AM CST',
      'Due Date': '1709953200000',
      'Due Date Text': '3/8/2024, 9:00:00 PM CST',
      'Parent ID': 'null',
      Assignees: '[Ann,Bo]',
      Tags: '[web,q1]',
      Priority: '1',
      'List Name': 'Site',
      Checklists: '{"Steps":["Draft","Send"]}',
      Comments: '[{"text":"Yes; soon","by":"ann@example.test","date":"3/5/2024, 1:20:14 PM CST"}]',
    },
    {
      'Task ID': '86b',
      'Task Name': 'Poster',
      'Task Content': 'null',
      Status: 'complete',
      'Parent ID': '86a',
      Assignees: '[]',
      Tags: '[]',
      Priority: 'null',
      Checklists: '{}',
      Comments: '[]',
    },
  ),
  trello: `Card ID,Card Name,Card Description,Labels,Members,Due Date,Last Activity Date,List Name,Archived,Due Complete
c1,Tiles,,"Shop (north) (green_dark), (red)","ann, bo",2024-03-09T11:00:00.000Z,2024-03-04T10:00:00.000Z,Ideas / Later,false,false
c2,Grout,,,,,2024-03-04T10:00:00.000Z,Doing,false,true
c3,Carpet,,,,,2024-03-04T10:00:00.000Z,Doing,true,false
`,
  asana: `Task ID,Created At,Completed At,Last Modified,Name,Section/Column,Assignee,Assignee Email,Start Date,Due Date,Tags,Notes,Parent task,Blocked By (Dependencies)
1201,2024-03-01,,2024-03-02,"Plan, then book",Doing,"Vale, R",,2024-03-04,,,,,
1202,2024-03-01,2024-03-05,2024-03-05,Venue,Doing,,,,,,,,"Plan, then book"
1203,2024-03-01,,2024-03-02,Invite,Untitled section,,bo@example.test,,2024-03-20,,,"Plan, then book",Venue (ID: 1202)
`,
};
