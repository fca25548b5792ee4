import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/text-field';

export function EmailField(): ReactNode {
  const t = useTranslations('account');
  return (
    <TextField
      label={t('email')}
      name="email"
      type="email"
      dir="ltr"
      autoComplete="username"
      autoCapitalize="none"
      spellCheck={false}
      required
    />
  );
}

interface PasswordFieldProps {
  name: string;
  label: string;
}

export function CurrentPasswordField(props: PasswordFieldProps): ReactNode {
  return <TextField {...props} type="password" autoComplete="current-password" required />;
}

export function NewPasswordField(props: PasswordFieldProps): ReactNode {
  const t = useTranslations('account');
  return (
    <TextField
      {...props}
      hint={t('passwordHint')}
      type="password"
      autoComplete="new-password"
      minLength={8}
      required
    />
  );
}
