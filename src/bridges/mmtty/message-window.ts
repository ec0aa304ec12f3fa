import { messageOf } from '../../core/input-error.ts';
import type { Message } from './codec.ts';

const DRAIN_EVERY_MS = 10;
const PM_REMOVE = 1;

/** A window that exchanges MMTTY's registered message with another. */
export interface MessageWindow {
  readonly handle: number;
  post(to: number, message: Message): void;
  /** The one listener to what is posted here. */
  listen(hear: (message: Message) => void): void;
  close(): void;
}

interface Queued {
  message?: number;
  wParam?: number | bigint;
  lParam?: number | bigint;
}

/** A hidden window of this thread. Posted messages are read from its queue, with no callback. */
export async function openMessageWindow(title: string): Promise<MessageWindow> {
  const { default: koffi } = await import('koffi').catch((error: unknown) => {
    throw new Error(
      `The relay needs the optional package koffi, which did not load (${messageOf(error).split('\n')[0]}): run "npm install --include=optional".`,
    );
  });
  koffi.struct('MSG', {
    hwnd: 'intptr_t',
    message: 'uint32_t',
    wParam: 'uintptr_t',
    lParam: 'intptr_t',
    time: 'uint32_t',
    x: 'int32_t',
    y: 'int32_t',
    reserved: 'uint32_t',
  });
  const user32 = koffi.load('user32.dll');
  const declare = (prototype: string): ((...args: unknown[]) => number) => {
    const call = user32.func(prototype);
    return (...args) => Number(call(...args));
  };
  const register = declare('uint32_t __stdcall RegisterWindowMessageW(str16)');
  const create = declare(
    'intptr_t __stdcall CreateWindowExW(uint32_t, str16, str16, uint32_t, int, int, int, int, intptr_t, intptr_t, intptr_t, intptr_t)',
  );
  const destroy = declare('int __stdcall DestroyWindow(intptr_t)');
  const post = declare('int __stdcall PostMessageW(intptr_t, uint32_t, uintptr_t, intptr_t)');
  const peek = declare(
    'int __stdcall PeekMessageW(_Out_ MSG *, intptr_t, uint32_t, uint32_t, uint32_t)',
  );
  const dispatch = declare('intptr_t __stdcall DispatchMessageW(const MSG *)');

  const mmtty = register('MMTTY');
  const handle = create(0, 'STATIC', title, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  if (!mmtty || !handle) throw new Error('Windows would not give the relay a window.');
  let timer: NodeJS.Timeout | undefined;
  return {
    handle,
    post: (to, { w, l }) => void post(to | 0, mmtty, w >>> 0, l | 0),
    listen: (hear) => {
      timer = setInterval(() => {
        for (const queued: Queued = {}; peek(queued, 0, 0, 0, PM_REMOVE);) {
          if (queued.message === mmtty) hear({ w: low32(queued.wParam), l: low32(queued.lParam) });
          else dispatch(queued);
        }
      }, DRAIN_EVERY_MS);
    },
    close: () => {
      clearInterval(timer);
      destroy(handle);
    },
  };
}

/** The engines are 32-bit programs. */
function low32(value: number | bigint = 0): number {
  return Number(BigInt.asUintN(32, BigInt(value)));
}
