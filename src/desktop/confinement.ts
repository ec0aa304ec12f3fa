import type { Session, Shell, WebContents, WebPreferences } from 'electron';

export const SANDBOXED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  // Behind WSJT-X or minimized, the page still has to play what we transmit and draw its pop-outs.
  backgroundThrottling: false,
  spellcheck: false,
};

const PERMITTED = ['media', 'speaker-selection', 'clipboard-sanitized-write'];

function isOn(origin: string, url: string): boolean {
  return URL.canParse(url) && new URL(url).origin === origin;
}

/** Sound cards and copying, for the hub's page alone. Unasked, Electron grants everything to all. */
export function limitPermissions(session: Session, origin: string): void {
  const permits = (permission: string, url: string, media: readonly unknown[]): boolean =>
    isOn(origin, url) && PERMITTED.includes(permission) && !media.includes('video');
  session.setPermissionCheckHandler((_, permission, asker, { mediaType }) =>
    permits(permission, asker, [mediaType]),
  );
  session.setPermissionRequestHandler((_, permission, answer, details) => {
    const media = ('mediaTypes' in details && details.mediaTypes) || [];
    answer(permits(permission, details.requestingUrl, media));
  });
  // Its dictionaries would be fetched from the internet.
  session.setSpellCheckerLanguages([]);
}

/** The hub's pages may open windows, as panels do. A link to the web goes to the usual browser. */
export function keepOnHub(contents: WebContents, origin: string, shell: Shell): void {
  const openOutside = (url: string): void => {
    if (/^https?:\/\//.test(url)) shell.openExternal(url).catch(console.error);
  };
  contents.on('will-navigate', (event) => {
    if (isOn(origin, event.url)) return;
    event.preventDefault();
    openOutside(event.url);
  });
  contents.setWindowOpenHandler(({ url }) => {
    if (isOn(origin, url)) {
      // The page remembers the inside of a panel's window, which would otherwise shrink each time.
      const options = { useContentSize: true, webPreferences: SANDBOXED };
      return { action: 'allow', overrideBrowserWindowOptions: options };
    }
    openOutside(url);
    return { action: 'deny' };
  });
}
