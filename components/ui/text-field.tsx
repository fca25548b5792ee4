import { useId, type ComponentProps, type ReactNode } from 'react';
import { classNames } from './class-names';
import styles from './field.module.css';

interface TextFieldProps extends ComponentProps<'input'> {
  label: string;
  hint?: ReactNode;
  /** Announced when it appears, and marks the field invalid. */
  error?: ReactNode;
}

export function TextField({ label, hint, error, className, ...input }: TextFieldProps): ReactNode {
  const id = useId();
  return (
    <div className={classNames(styles.field, className)}>
      <label htmlFor={id} className={styles.label}>
        {label}
      </label>
      <input
        aria-invalid={error ? true : undefined}
        aria-describedby={error || hint ? `${id}-note` : undefined}
        {...input}
        id={id}
        className={styles.input}
      />
      {error ? (
        <p key="error" id={`${id}-note`} role="alert" className={classNames(styles.note, styles.error)}>
          {error}
        </p>
      ) : (
        hint && (
          <p id={`${id}-note`} className={styles.note}>
            {hint}
          </p>
        )
      )}
    </div>
  );
}
