import type { InputProps } from './types.ts';

/**
 * Gives a list of object URLs. They are never revoked: the story keeps them after this field has
 * gone, and a URL holds no more than a handle on the file.
 */
export const FileInput = ({ field, control, onChange }: InputProps) => (
  <input
    {...field}
    type="file"
    multiple
    accept={control.accept ?? 'image/*'}
    onChange={({ target: { files } }) => {
      if (files?.length) onChange([...files].map((file) => URL.createObjectURL(file)));
    }}
  />
);
