import { Option } from 'commander';
import envPaths from 'env-paths';

export function dataOption(): Option {
  return new Option('--data <dir>', 'the folder that holds logs and settings')
    .env('STUNTBOX_DATA')
    .default(envPaths('stuntbox', { suffix: '' }).data);
}
