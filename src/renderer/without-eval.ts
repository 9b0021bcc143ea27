import { z } from 'zod';

// The content security policy forbids eval, which zod tries as soon as a schema is declared.
z.config({ jitless: true });
