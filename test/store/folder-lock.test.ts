import { expect, onTestFinished, test } from 'vitest';
import { FolderLock } from '../../src/store/folder-lock.ts';
import { scratchFolder } from '../support/scratch.ts';

test('started twice at once, the second learns the address of the first when it has one', async () => {
  const data = scratchFolder();
  const first = FolderLock.take(data)!;
  onTestFinished(() => first.release());
  const second = FolderLock.takeOrFindHub(data);
  first.announce('http://127.0.0.1:7373/');
  expect(await second).toBe('http://127.0.0.1:7373/');
});

test('a hub that is started during a command waits for it to end', async () => {
  const data = scratchFolder();
  const command = FolderLock.take(data)!;
  const waiting = FolderLock.takeOrFindHub(data);
  command.release();
  const lock = await waiting;
  expect(lock).toBeInstanceOf(FolderLock);
  (lock as FolderLock).release();
});
