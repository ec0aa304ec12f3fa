import { afterAll, vi } from 'vitest';

// The next file runs in the same process.
afterAll(() => void vi.useRealTimers());

// No test may reach the lists' makers. `serveLists` gives a server of its own.
process.env.STUNTBOX_LISTS_FROM = 'nowhere:';
