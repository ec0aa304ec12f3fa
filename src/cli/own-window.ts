import type { Windows } from '../hub/server/windows.ts';
import { RateLimit } from '../links/rate-limit.ts';
import { BrowserRemote } from './browser-remote.ts';
import { findBrowser, launch, openInDefaultBrowser, openWindow } from './open-window.ts';
import { prepareProfile } from './window-profile.ts';

const MOST_REVIVALS_PER_MINUTE = 3;
const PAGE_WITHIN_MS = 15_000;

interface Parts {
  readonly url: string;
  readonly dataDir: string;
  readonly windows: Windows;
  /** There is no window and none will open, as when the operator has logged out. */
  readonly giveUp: () => void;
}

/** The window of `--desktop`: a browser of our own, which is raised, brought back after a crash, and closed with the hub. */
export class OwnWindow {
  readonly #parts: Parts;
  readonly #revivals = new RateLimit(MOST_REVIVALS_PER_MINUTE, 60_000);
  #browser: BrowserRemote | undefined;
  /** Opening, raising and closing take turns, since one profile can have only one browser. */
  #turns = Promise.resolve();
  #isOver = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  show(): void {
    this.#inTurn(async () => {
      if (this.#isOver) return;
      const { url, dataDir, windows } = this.#parts;
      const [id] = [...(this.#browser?.pages ?? [])].find(([, address]) => address === url) ?? [];
      if (id) return this.#browser?.raise(id);
      windows.expect();
      const program = findBrowser();
      const flags = program ? prepareProfile(program, dataDir, url) : [];
      // A browser that is running on the profile opens the window for the one that we start.
      const hasOpened =
        (program &&
          (await (this.#browser ? launch([program, ...flags]) : this.#start(program, flags)))) ||
        this.#isOver ||
        (await openWindow(url));
      if (!hasOpened && !windows.isAnyOpen) this.#parts.giveUp();
    });
  }

  close(): Promise<void> {
    this.#isOver = true;
    this.#closeBrowser();
    return this.#turns;
  }

  /** False if it fails before it shows the page. */
  #start(program: string, flags: readonly string[]): Promise<boolean> {
    const { url, windows } = this.#parts;
    const browser = (this.#browser = new BrowserRemote(program, flags));
    let hasPage = false;
    const closedByOperator = (): void => {
      if (browser !== this.#browser) return;
      // On macOS it would outlive its last window.
      this.#closeBrowser();
      if (hasPage) windows.closedByOperator();
    };
    browser.allowMicrophone(new URL(url).origin);
    browser.on('lastPageClosed', closedByOperator);
    browser.on('crashed', (id) => {
      if (browser.pages.get(id) === url) this.#revive(() => void browser.reload(id));
      else browser.closePage(id);
    });
    return new Promise((resolve) => {
      setTimeout(resolve, PAGE_WITHIN_MS, true);
      browser.on('page', (id, address) => {
        if (address === url) resolve((hasPage = true));
        if (!/^https?:/.test(address) || address.startsWith(url)) return;
        // A link to the web belongs in the operator's own browser.
        browser.closePage(id);
        void openInDefaultBrowser(address);
      });
      void browser.ended.then((inGoodOrder) => {
        resolve(inGoodOrder);
        if (inGoodOrder) return closedByOperator();
        if (browser !== this.#browser) return;
        this.#browser = undefined;
        if (hasPage) this.#revive(() => this.show());
      });
    });
  }

  #revive(again: () => void): void {
    if (this.#revivals.waitMs() > 0)
      return console.error(`The window keeps crashing. Stuntbox goes on at ${this.#parts.url}`);
    this.#revivals.use(1);
    again();
  }

  #closeBrowser(): void {
    const closing = this.#browser?.close();
    this.#browser = undefined;
    this.#inTurn(async () => closing);
  }

  #inTurn(work: () => Promise<void>): void {
    this.#turns = this.#turns.then(work).catch(console.error);
  }
}
