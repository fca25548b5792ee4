import type { ComponentProps, ReactNode } from 'react';
import styles from './switch.module.css';

interface SwitchProps extends Omit<ComponentProps<'input'>, 'type' | 'onChange' | 'className'> {
  checked: boolean;
  onChange: (checked: boolean) => void;
}

/** Put it in a `<label>`, or give it an `aria-label`. */
export function Switch({ onChange, ...props }: SwitchProps): ReactNode {
  return (
    <input
      {...props}
      type="checkbox"
      role="switch"
      className={styles.switch}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}
