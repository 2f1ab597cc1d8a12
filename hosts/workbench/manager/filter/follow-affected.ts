import { callServer } from '../../../../stories/page/call-server.ts';
import { type DevSocket, FILE_CHANGED } from '../../../../stories/protocol/dev-server.ts';
import {
  isBoolean,
  loadSettings,
  type SettingsFormat,
  saveSettings,
} from '../../../shell/settings.ts';
import { getAffectedStore } from './affected-store.ts';

/** Long enough for "save all", and for a formatter that runs on save. */
const SETTLE_MS = 500;

const FORMAT: SettingsFormat<{ isOn: boolean }> = {
  key: 'previewkit.affected',
  version: 1,
  defaults: { isOn: false },
  guards: { isOn: isBoolean },
};

/** Offers the filter for affected stories, and keeps it up to date while it is on. */
export function followAffected(socket: DevSocket): void {
  const store = getAffectedStore();
  let isAsking = false;
  let isDue = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function ask(mayRetry = false) {
    if (!store.get().isOn) return;
    store.set({ isBusy: true });
    isDue = isAsking;
    if (isAsking) return;
    isAsking = true;
    const answer = await callServer('affected', { mayRetry }).catch(() => ({
      fault: 'the server did not answer.',
    }));
    isAsking = false;
    if (!store.get().isOn) return;
    if ('fault' in answer) store.set({ isBusy: false, found: undefined, fault: answer.fault });
    else {
      const found = { base: answer.base, files: new Set(answer.files) };
      store.set({ isBusy: false, found, fault: undefined });
    }
    if (isDue) void ask();
  }

  const askSoon = () => {
    clearTimeout(timer);
    timer = setTimeout(ask, SETTLE_MS);
  };
  socket.on(FILE_CHANGED, askSoon);
  // A commit or a fetch moves the base, and changes no file that is watched.
  document.addEventListener('visibilitychange', () => document.hidden || askSoon());
  store.set({
    ...loadSettings(FORMAT),
    turn(isOn) {
      saveSettings(FORMAT, { isOn });
      store.set({ isOn, isBusy: false, found: undefined, fault: undefined });
      void ask(true);
    },
  });
  askSoon();
}
