import { z } from 'zod';

export const DISK_LAMP = 'disk';
export const REBUILT_LAMP = 'log rebuilt';
export const SECOND_FOLDER_LAMP = 'second folder';

export const backupsSchema = z.strictObject({
  /** Where the journals and backups are copied to. Empty for nowhere. */
  secondFolder: z
    .string()
    .trim()
    .max(1000)
    .regex(
      /^$|^(?:[\\/]|[A-Za-z]:[\\/])[^\0]*$/,
      'Give the whole path, such as /media/stick or E:\\Logs.',
    )
    .default(''),
});
