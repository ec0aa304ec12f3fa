import { z } from 'zod';
import { messageOf } from '../../core/input-error.ts';
import { firstRadioState, radioNow, type RadioState } from '../../core/radio/state.ts';
import { radiosInUse } from '../../core/radio/two-radios.ts';
import { settingsSchemaFor } from '../../core/settings/settings.ts';
import { RADIOS } from '../../core/settings/two-radios.ts';
import { KEYERS } from '../../hardware/keyers.ts';
import { listPorts } from '../../links/serial-ports.ts';
import { FolderLock } from '../../store/folder-lock.ts';
import { readRadioStates } from '../../store/radio-state-file.ts';
import { readSettings } from '../../store/settings-file.ts';
import { askHubAt } from '../ask-hub.ts';
import { checkLibrary, checkLogs } from './data-files.ts';
import { checkDevices } from './devices.ts';
import { fault, type Finding, remark } from './finding.ts';
import { checkPeers } from './peers.ts';

const HUB_ANSWERS_WITHIN_MS = 10_000;

const lampsSchema = z.record(
  z.string(),
  z.object({ state: z.enum(['off', 'connecting', 'up', 'failed']), why: z.string() }),
);

interface Section {
  readonly title: string;
  readonly findings: readonly Finding[];
}

/** Section by section, since devices take some seconds to give up on. */
export async function* examine(dataDir: string): AsyncGenerator<Section, void, void> {
  const title = `Data in ${dataDir}`;
  let lock;
  try {
    lock = FolderLock.take(dataDir);
  } catch (error) {
    return yield { title, findings: [fault('Folder', messageOf(error))] };
  }
  try {
    // A running hub is the only one that may open its logs, ports and peers.
    const stored = lock && storedSettings(dataDir);
    const own = stored ? [stored.finding, ...checkLogs(dataDir)] : [];
    yield { title, findings: [...own, ...(await checkLibrary(dataDir))] };
    yield { title: 'Serial ports', findings: await portsFound() };
    if (!stored) return yield await askHub(dataDir);
    const { settings, states } = stored;
    const found = await Promise.all([
      ...radiosInUse(settings).map((radio) =>
        checkDevices(radioNow(settings, radio, states[radio]!)),
      ),
      checkPeers(settings),
    ]);
    yield { title: 'Devices and programs', findings: found.flat() };
  } finally {
    lock?.release();
  }
}

function storedSettings(
  dataDir: string,
): ReturnType<typeof readSettings> & { states: RadioState[]; finding: Finding } {
  const schema = settingsSchemaFor(KEYERS);
  let states = RADIOS.map(firstRadioState);
  let read: ReturnType<typeof readSettings>;
  try {
    states = readRadioStates(dataDir);
    read = readSettings(dataDir, schema);
  } catch (error) {
    read = { settings: schema.parse({}), problem: messageOf(error) };
  }
  const name = 'Settings';
  const sound: Finding = { name, state: 'up', why: 'they can be read.' };
  return { ...read, states, finding: read.problem ? fault(name, read.problem) : sound };
}

async function portsFound(): Promise<Finding[]> {
  const ports = await listPorts();
  if (ports.length === 0)
    return [remark('None found', 'a path can still be typed on the Keying tab.')];
  return ports.map(({ path, name, serialNumber }) =>
    remark(path, `${name || 'a serial port'}${serialNumber && `, serial number ${serialNumber}`}.`),
  );
}

async function askHub(dataDir: string): Promise<Section> {
  const url = FolderLock.holderUrl(dataDir);
  const title = `Devices and programs, as the running Stuntbox${url ? ` at ${url}` : ''} sees them`;
  if (!url) return { title, findings: [fault('Stuntbox', 'it is starting, or busy. Try again.')] };
  try {
    const lamps = lampsSchema.parse(await askHubAt(url, HUB_ANSWERS_WITHIN_MS)('GET lamps'));
    return { title, findings: Object.entries(lamps).map(([name, lamp]) => ({ name, ...lamp })) };
  } catch {
    return {
      title,
      findings: [fault('Stuntbox', 'it does not answer. End it, and start it again.')],
    };
  }
}
