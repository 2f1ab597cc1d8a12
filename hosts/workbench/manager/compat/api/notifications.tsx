import { isValidElement, type ReactNode } from 'react';
import { Icon } from '../../../../../addons/api/manager/icon.tsx';
import type { Manager } from '../../../../../addons/api/manager/manager.ts';
import { OWN_REACT } from '../../../../../addons/api/manager/own-react.ts';
import { useStyles } from '../../../../../addons/api/manager/use-styles.ts';
import { getSharedState } from '../../../../../addons/api/shared-state.ts';
import { logger } from '../../../../../logger/logger.ts';
import { NAVIGATE_URL } from '../../../protocol.ts';
import { ICONS } from '../../icons.ts';

interface Ending {
  dismissed: boolean;
  timeout: boolean;
}

export interface Notification {
  id: string;
  content: { headline: string; subHeadline?: ReactNode };
  /** In milliseconds. @default until it is dismissed */
  duration?: number;
  link?: string;
  icon?: ReactNode;
  onClear?(ending: Ending): void;
  onClick?(actions: { onDismiss(): void }): void;
}

/** @internal */
declare module '../../../../../addons/api/shared-state.ts' {
  interface SharedStates {
    notifications: { region: HTMLElement; ends: Map<string, (ending: Ending) => void> };
  }
}

const CSS = `
.wb-notices {
  position: fixed; z-index: 20; left: 12px; bottom: 12px; display: grid; gap: 8px;
  width: min(320px, 100vw - 24px); max-height: calc(100vh - 24px);
}
.wb-notice {
  display: flex; align-items: flex-start; gap: 8px; padding: 6px 6px 6px 12px;
  border: 1px solid var(--pk-border); border-radius: 9px; background: var(--pk-bg);
  box-shadow: 0 8px 24px light-dark(#1c202924, #0009);
}
.wb-notice-icon { display: flex; flex: none; align-items: center; height: 28px; }
.wb-notice-text {
  flex: 1; min-width: 0; padding: 5px 0; border: 0; background: none; color: inherit; font: inherit;
  text-align: start; text-decoration: none; overflow-wrap: anywhere;
}
:is(a, button).wb-notice-text { cursor: pointer; }
:is(a, button).wb-notice-text:hover b { color: var(--pk-accent); }
.wb-notice-text b { display: block; font-weight: 600; }
.wb-notice-text span { color: var(--pk-muted); }`;

const getNotices = () =>
  getSharedState('notifications', () => {
    const region = document.body.appendChild(document.createElement('section'));
    Object.assign(region, {
      className: 'pk-theme wb-notices',
      ariaLabel: 'Notifications',
      ariaLive: 'polite',
    });
    return { region, ends: new Map() };
  });

interface NoticeProps extends Notification {
  onDismiss(): void;
  onFollow(link: string): void;
}

function Notice({ content, icon, link, onClick, onDismiss, onFollow }: NoticeProps) {
  useStyles(CSS);
  const text = (
    <>
      <b>{content.headline}</b>
      <span>{content.subHeadline}</span>
    </>
  );
  const isOutside = /^https?:/.test(link ?? '');
  return (
    <div className="wb-notice">
      {isValidElement(icon) && <span className="wb-notice-icon">{icon}</span>}
      {link && isOutside ? (
        <a className="wb-notice-text" href={link} target="_blank" rel="noreferrer">
          {text}
        </a>
      ) : link || onClick ? (
        <button
          type="button"
          className="wb-notice-text"
          onClick={() => (link ? onFollow(link) : onClick?.({ onDismiss }))}
        >
          {text}
        </button>
      ) : (
        <div className="wb-notice-text">{text}</div>
      )}
      <button type="button" className="pk-button" aria-label="Dismiss" onClick={onDismiss}>
        <Icon path={ICONS.close} />
      </button>
    </div>
  );
}

const clear = (id: string, ending?: Partial<Ending>) =>
  getNotices().ends.get(id)?.({ dismissed: false, timeout: false, ...ending });

/** The part of Storybook's `api` that shows notes in the page's corner. An id has one at most. */
export function createNotificationsApi(manager: Manager) {
  function addNotification(notification: Notification): void {
    const { id, duration, onClear } = notification;
    const { region, ends } = getNotices();
    clear(id);
    const box = region.appendChild(document.createElement('div'));
    const root = OWN_REACT.createRoot(box);
    const timer = duration ? setTimeout(() => clear(id, { timeout: true }), duration) : undefined;
    ends.set(id, (ending) => {
      ends.delete(id);
      clearTimeout(timer);
      box.remove();
      // The caller may be an effect, during which React neither draws nor unmounts a root.
      queueMicrotask(root.remove);
      onClear?.(ending);
    });
    const props: NoticeProps = {
      ...notification,
      onDismiss: () => clear(id, { dismissed: true }),
      onFollow: (link) => manager.api.emit(NAVIGATE_URL, link),
    };
    const onError = (error: unknown) => {
      logger.error(`previewkit: the notification "${id}" threw, so it is left out.`, error);
      clear(id);
    };
    const scope = { manager, root: document };
    queueMicrotask(() => root.draw({ scope, content: Notice, props, onError }));
  }
  return { addNotification, clearNotification: (id: string) => clear(id) };
}
