import type { Settings } from '../../../renderer/contract/settings';
import { SETTINGS } from '../base/schemas';
import type { Format } from './format';

export const SETTINGS_FORMAT: Format<Settings> = { name: 'settings', version: 1, schema: SETTINGS };
