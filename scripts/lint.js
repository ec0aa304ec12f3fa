import { importFaults } from './import-rules.js';
import { isMain, ROOT, runTool, runTsc } from './run.js';

const PROJECTS = ['.', 'tsconfig.pure.json', 'src/ui', 'src/ui/audio/worklet', 'src/desktop'];

const CHECKS = {
  formatter: () => runTool('prettier', ['--check', '--cache', '--log-level', 'warn', '.']),
  linter: () => runTool('oxlint', ['--type-aware', '--deny-warnings']),
  'type checker': () => PROJECTS.map(runTsc).every(Boolean),
  'import rules': () => {
    const faults = importFaults(ROOT);
    for (const fault of faults) console.error(fault);
    return faults.length === 0;
  },
};

export function lint() {
  const tally = { passed: 0, failed: 0 };
  for (const [name, check] of Object.entries(CHECKS)) {
    const passed = check();
    console.log(`${name}: ${passed ? 'clean' : 'FAILED'}`);
    tally[passed ? 'passed' : 'failed']++;
  }
  return tally;
}

if (isMain(import.meta)) process.exitCode = lint().failed > 0 ? 1 : 0;
