import type { Policy } from '../jobs/editor/policy.ts';
import { checkThemes } from '../src/editor/own-themes.ts';
import { InputError } from '../src/errors.ts';
import { readSource } from './library-file.ts';
import type { Settings } from './settings.ts';

/** What the settings ask of the editor, with the operator's themes read and checked. */
export async function readPolicy(settings: Settings): Promise<Policy> {
  const { kinds, styles, hemisphere, themesFile, workers } = settings;
  const policy = { kinds, styles, hemisphere, atOnce: workers };
  if (!themesFile) return policy;
  try {
    const themes = await readSource(themesFile);
    checkThemes(themes, kinds);
    return { ...policy, themes };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${error.message} (HINTERLAND_THEMES)`, { cause: error });
  }
}
