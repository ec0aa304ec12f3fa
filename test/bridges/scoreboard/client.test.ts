import type { ServerResponse } from 'node:http';
import { expect, test } from 'vitest';
import { postScore } from '../../../src/bridges/scoreboard/client.ts';
import { startBoard } from '../../support/outward.ts';

const login = { user: 'W9XYZ', password: 'sé"cret/73' };

async function post(answer: (response: ServerResponse) => unknown, timeoutMs = 30_000) {
  const board = await startBoard();
  board.answer = answer;
  const { signal } = new AbortController();
  const outcome = await postScore({ url: board.url, login, xml: '<a>ü</a>', timeoutMs, signal });
  return { said: outcome.ok ? 'accepted' : outcome.why, posts: board.posts };
}

test('the score is posted as XML with the login', async () => {
  expect((await post((response) => response.end())).posts).toMatchObject([
    {
      xml: '<a>ü</a>',
      login: 'W9XYZ:sé"cret/73',
      headers: { 'content-type': 'text/xml; charset=utf-8' },
    },
  ]);
});

test.each([
  [200, '', 'accepted'],
  [200, '<p>{"status":200,"status_message":"OK-Full"}</p>', 'accepted'],
  [200, '{"Status":"CFM","Description":"Warning! Exchange error"}', 'accepted'],
  [200, '{"status":404,"status_message":"Closed"}', 'refused the score: "Closed"'],
  [200, '{"Status":"Error","Description":"Bad call"}', 'refused the score: "Bad call"'],
  [200, '<b>Excluded</b>\ncontest', 'refused the score: "Excluded contest"'],
  [401, '', 'refused the login. Check the user name and the password.'],
  [301, '', 'points to another address (HTTP 301). Check the one given.'],
  [502, '<h1>Bad Gateway</h1>', 'answered HTTP 502: "Bad Gateway"'],
  [500, `no ${login.password} here`, 'answered HTTP 500: "no *** here"'],
  [400, JSON.stringify({ description: login.password }), 'answered HTTP 400: "***"'],
])('HTTP %i with %j reads as: %s', async (status, body, expected) => {
  const { said, posts } = await post((response) =>
    response.writeHead(status, { Location: '/elsewhere' }).end(body),
  );
  expect(said).toBe(expected);
  expect(posts).toHaveLength(1);
});

test('a board that says nothing, or stops in mid-reply, is given up on', async () => {
  expect((await post(() => {}, 200)).said).toBe('did not answer within 0.2 s.');
  expect((await post((response) => response.write('{'), 200)).said).toMatch(/^did not answer/);
  expect((await post((response) => response.destroy())).said).toMatch(/^hung up/);
});

test('only the start of a reply that never ends is read', async () => {
  const { said } = await post((response) => response.writeHead(500).write('x'.repeat(2 ** 20)));
  expect(said).toBe(`answered HTTP 500: "${'x'.repeat(160)}"`);
});
