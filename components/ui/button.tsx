import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './button.module.css';
import { classNames } from './class-names';
import { Spinner } from './spinner';

export interface ButtonLook {
  variant?: 'primary' | 'secondary' | 'plain' | 'destructive';
  size?: 'small' | 'regular' | 'large';
  /** Fills the width of its parent. */
  wide?: boolean;
}

export interface IconButtonLook {
  variant?: 'plain' | 'quiet' | 'filled' | 'primary';
}

/** Dresses a link as a button. */
export function buttonClass({ variant = 'secondary', size = 'regular', wide }: ButtonLook = {}): string {
  return classNames(styles.button, styles[variant], styles[size], wide && styles.wide);
}

/** Dresses a link as an icon button. */
export function iconButtonClass({ variant = 'plain' }: IconButtonLook = {}): string {
  return classNames(styles.button, styles.icon, styles[variant === 'filled' ? 'secondary' : variant]);
}

interface ButtonProps extends ComponentProps<'button'>, ButtonLook {
  icon?: LucideIcon;
  /** Shows a spinner and ignores presses. Unlike `disabled`, it keeps the focus. */
  busy?: boolean;
}

export function Button({
  variant,
  size,
  wide,
  icon: Icon,
  busy = false,
  className,
  children,
  onClick,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-disabled={busy || undefined}
      {...props}
      className={classNames(buttonClass({ variant, size, wide }), className)}
      onClick={busy ? (event) => event.preventDefault() : onClick}
    >
      {busy ? <Spinner /> : Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

interface IconButtonProps extends ComponentProps<'button'>, IconButtonLook {
  label: string;
  /** Or draw the icon yourself, as children. */
  icon?: LucideIcon;
}

export function IconButton({
  label,
  icon: Icon,
  variant,
  className,
  children,
  ...props
}: IconButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      {...props}
      className={classNames(iconButtonClass({ variant }), className)}
    >
      {Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}
