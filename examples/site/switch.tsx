import type { ReactElement } from 'react';

interface SwitchProps<Option> {
  label: string;
  options: readonly Option[];
  value: Option;
  onChange(value: NoInfer<Option>): void;
}

/** Radio buttons drawn as one segmented control. */
export function Switch<Option extends string>(props: SwitchProps<Option>): ReactElement {
  const { label, options, value, onChange } = props;
  return (
    <div className="switch" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option}>
          <input type="radio" name={label} checked={option === value} onChange={() => onChange(option)} />
          {option}
        </label>
      ))}
    </div>
  );
}
