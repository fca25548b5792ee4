import { useLocale, useTranslations } from 'next-intl';
import { useState, type FormEvent, type ReactNode } from 'react';
import { Button, type ButtonLook } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { pathOfAction, postAccount, type AccountAction } from '@/lib/account/actions';
import { errorCodeOf, isErrorCode } from '@/lib/api/errors';
import styles from './account.module.css';

interface AccountFormProps {
  action: AccountAction;
  submitLabel: string;
  variant?: ButtonLook['variant'];
  /** Sent along with the fields. Without JavaScript, `next` is where success leads. */
  hidden?: Record<string, string | undefined>;
  /** The error code that a post without JavaScript came back with. */
  postedError?: string | undefined;
  /** Asked before anything is sent. */
  confirm?: () => Promise<boolean>;
  onDone: () => unknown;
  children?: ReactNode;
}

/** Its fields are uncontrolled, so what was typed before hydration or before a refusal stays. */
export function AccountForm(props: AccountFormProps): ReactNode {
  const { action, submitLabel, variant = 'primary', hidden, postedError, confirm, onDone, children } = props;
  const locale = useLocale();
  const t = useTranslations('errors');
  const [error, setError] = useState(isErrorCode(postedError) ? postedError : undefined);
  const [busy, setBusy] = useState(false);

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const fields = Object.fromEntries(new FormData(event.currentTarget));
    if (busy || (confirm && !(await confirm()))) return;
    setBusy(true);
    setError(undefined);
    try {
      await postAccount(action, fields);
      await onDone();
    } catch (failure) {
      setError(errorCodeOf(failure));
    } finally {
      setBusy(false);
    }
  }

  return (
    <form method="post" action={pathOfAction(action)} className={styles.form} onSubmit={submit}>
      {Object.entries({ locale, ...hidden }).map(
        ([name, value]) =>
          value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
      )}
      {children}
      {error && <Notice>{t(error)}</Notice>}
      <Button type="submit" variant={variant} size="large" wide busy={busy}>
        {submitLabel}
      </Button>
    </form>
  );
}
