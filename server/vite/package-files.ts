import { escapePath } from 'tinyglobby';
import { getDistDir } from '../system/own-package.ts';

/** For a hook's filter: what is not the project's own source. A linked copy of ours is in no `node_modules`. */
export const PACKAGE_FILES = [/[\\/]node_modules[\\/]/, `${escapePath(getDistDir())}/**`];
