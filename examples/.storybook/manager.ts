import { addons } from 'previewkit/manager-api';
import { ADDON_ID } from '../addon/constants.ts';
import setup from '../addon/manager.tsx';

addons.register(ADDON_ID, setup);
