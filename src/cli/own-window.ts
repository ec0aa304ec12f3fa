import type { Windows } from '../hub/server/windows.ts';
import { RateLimit } from '../links/rate-limit.ts';
import { BrowserRemote } from './browser-remote.ts';
import { appFlags, findBrowser, openInDefaultBrowser, openWindow } from './open-window.ts';
import { prepareProfile } from './window-profile.ts';

const MOST_REVIVALS_PER_MINUTE = 3;

interface Parts {
  readonly url: string;
  readonly dataDir: string;
  readonly windows: Windows;
}

/** The window of `--desktop`: a browser of our own, which is raised, brought back after a crash, and closed with the hub. */
export class OwnWindow {
  readonly #parts: Parts;
  readonly #revivals = new RateLimit(MOST_REVIVALS_PER_MINUTE, 60_000);
  #browser: BrowserRemote | undefined;
  /** Until the last browser has let go of the profile. */
  #closing = Promise.resolve();
  #isOpening = false;
  #isOver = false;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  show(): void {
    const browser = this.#browser;
    if (browser) {
      for (const [id, url] of browser.pages) if (url === this.#parts.url) browser.raise(id);
    } else if (!this.#isOpening) {
      this.#isOpening = true;
      this.#parts.windows.expect();
      void this.#closing.then(() => this.#open());
    }
  }

  close(): Promise<void> {
    this.#isOver = true;
    this.#closeBrowser();
    return this.#closing;
  }

  #open(): void {
    this.#isOpening = false;
    if (this.#isOver) return;
    const { url, dataDir } = this.#parts;
    const program = findBrowser();
    if (!program) return openInDefaultBrowser(url);
    const flags = [...prepareProfile(program, dataDir), ...appFlags(url)];
    this.#follow((this.#browser = new BrowserRemote(program, flags)));
  }

  #follow(browser: BrowserRemote): void {
    const { url, windows } = this.#parts;
    const { origin } = new URL(url);
    let hasOpened = false;
    const closedByOperator = (): void => {
      if (browser !== this.#browser) return;
      // On macOS it would outlive its last window.
      this.#closeBrowser();
      if (hasOpened) windows.closedByOperator();
    };
    browser.allowMicrophone(origin);
    browser.on('page', (id, address) => {
      hasOpened = true;
      if (!/^https?:/.test(address) || address.startsWith(url) || browser.pages.size < 2) return;
      // A link to the web belongs in the operator's own browser.
      browser.closePage(id);
      openInDefaultBrowser(address);
    });
    browser.on('crashed', (id) => {
      if (browser.pages.get(id) === url) this.#revive(() => void browser.reload(id));
      else browser.closePage(id);
    });
    browser.on('lastPageClosed', closedByOperator);
    void browser.ended.then((inGoodOrder) => {
      if (inGoodOrder) return closedByOperator();
      if (browser !== this.#browser) return;
      this.#browser = undefined;
      if (hasOpened) this.#revive(() => this.show());
      else openWindow(url);
    });
  }

  #revive(again: () => void): void {
    if (this.#revivals.waitMs() > 0)
      return console.error(`The window keeps crashing. Stuntbox goes on at ${this.#parts.url}`);
    this.#revivals.use(1);
    again();
  }

  #closeBrowser(): void {
    if (this.#browser) this.#closing = this.#browser.close();
    this.#browser = undefined;
  }
}
