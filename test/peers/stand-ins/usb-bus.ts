import { mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '../../support/scratch.ts';

const MOUNT =
  'mount --rbind /dev "$0/real" && mount --rbind "$0/dev" /dev && mount --bind "$0/tty" /sys/class/tty && exec "$@"';

/** A program that is started under `wrapper` sees only these serial ports, in sysfs and in /dev. */
export function usbBus() {
  const root = scratchFolder();
  for (const folder of ['real', 'dev', 'tty']) mkdirSync(join(root, folder));
  for (const name of readdirSync('/dev').filter((one) => !/^(tty.|serial)/.test(one)))
    symlinkSync(join(root, 'real', name), join(root, 'dev', name));
  return {
    wrapper: ['unshare', '-rm', 'sh', '-c', MOUNT, root],
    /** `path` is the stand-in's. Returns what unplugs it. */
    plugIn(
      tty: string,
      path: string,
      usb: Record<'idVendor' | 'idProduct' | 'product' | 'serial', string>,
    ) {
      const chip = join(root, 'usb', tty);
      mkdirSync(join(chip, 'interface', tty), { recursive: true });
      for (const [name, value] of Object.entries({ ...usb, 'interface/bInterfaceNumber': '00' }))
        writeFileSync(join(chip, name), `${value}\n`);
      symlinkSync(path, join(root, 'dev', tty));
      mkdirSync(join(root, 'tty', tty));
      symlinkSync(join(chip, 'interface', tty), join(root, 'tty', tty, 'device'));
      return () => {
        for (const folder of ['tty', 'dev']) rmSync(join(root, folder, tty), { recursive: true });
      };
    },
  };
}
