import { test } from 'vitest';
import checks from './checks.cjs';

checks(test, (entry) => import(entry));
