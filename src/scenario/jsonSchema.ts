import * as z from 'zod/mini';
import { SCHEMAS } from './schema.js';

/** The scenario format as a JSON Schema, for editors. */
export function scenarioJsonSchema(): Record<string, unknown> {
  const schema = z.toJSONSchema(z.union(Object.values(SCHEMAS)), {
    target: 'draft-7',
    reused: 'ref',
  });
  return { ...schema, title: 'Credal Beam scenario' };
}
