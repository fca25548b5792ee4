import { typedNavigation, type ScreenPropsOf } from '@/components/navigation';
import type { AppRoutes, RouteName } from '@/lib/routes';

export const { Link, useNavigator, useScreenState, useParamsHref } = typedNavigation<AppRoutes>();

export type ScreenProps<Name extends RouteName> = ScreenPropsOf<AppRoutes, Name>;
