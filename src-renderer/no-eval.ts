import { z } from 'zod';

// Zod would otherwise try `eval`, which the page's policy forbids. This must run before any schema is made.
z.config({ jitless: true });
