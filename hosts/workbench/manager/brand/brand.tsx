import { useMemo, useState } from 'react';
import { Icon } from '../../../../addons/api/manager/icon.tsx';
import { ICONS } from '../icons.ts';
import { useManagerConfig } from '../use-layout.ts';
import { readTitle, type Title } from './read-title.ts';

const isLink = (url: unknown): url is string =>
  typeof url === 'string' &&
  !!url &&
  URL.canParse(url, location.href) &&
  new URL(url, location.href).protocol !== 'javascript:';

/** The project's name, or ours. */
export function useBrandTitle(): Title {
  const given = useManagerConfig().theme?.brandTitle;
  return useMemo(() => {
    const title = readTitle(given);
    return { ...title, text: title.text || 'previewkit' };
  }, [given]);
}

/** The heading of the sidebar: the project's logo, or else its title. */
export function Brand() {
  const { brandImage, brandUrl, brandTarget } = useManagerConfig().theme ?? {};
  const { text, markup } = useBrandTitle();
  const [brokenImage, setBrokenImage] = useState<string>();
  const content =
    brandImage && brandImage !== brokenImage ? (
      <img
        className="wb-own-logo"
        src={brandImage}
        alt={text}
        onError={() => setBrokenImage(brandImage)}
      />
    ) : markup ? (
      <span className="wb-own-title">{markup}</span>
    ) : (
      <>
        <span className="wb-logo">
          <Icon path={ICONS.logo} />
        </span>
        <span className="wb-title">{text}</span>
      </>
    );
  if (!isLink(brandUrl)) return <h1>{content}</h1>;
  return (
    <h1>
      <a
        href={brandUrl}
        target={brandTarget || (brandUrl === './' ? undefined : '_blank')}
        rel="noopener"
        title={text}
      >
        {content}
      </a>
    </h1>
  );
}
