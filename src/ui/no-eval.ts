import { z } from 'zod';

// The page's content policy forbids eval, which zod would otherwise try. This has to run before any schema is made.
z.config({ jitless: true });
