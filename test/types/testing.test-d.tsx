import type { Decorator, Meta, StoryObj } from 'previewkit/react';
import { renderStory } from 'previewkit/testing';

const Save = ({ label }: { label: string }) => <button type="button">{label}</button>;
const withLabel: Decorator<{ label: string }> = (story) => story();

// A story and a meta that are typed for a component fit as they are.
const meta: Meta<typeof Save> = { component: Save, decorators: [withLabel] };
const Draft: StoryObj<typeof Save> = { args: { label: 'Save' } };
await renderStory(Draft, { meta, decorators: [withLabel] });

// @ts-expect-error A story is a function or an object.
await renderStory('Draft');
